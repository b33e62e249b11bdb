package cli

import (
	"runtime"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"iwip/workbench"
)

// subcommand builds the shell's form of a command.
func subcommand(s workbench.Subcommand) *cobra.Command {
	cmd := &cobra.Command{
		Use:       strings.TrimSpace(s.Name + " " + s.Arguments),
		Aliases:   s.Aliases,
		Short:     s.Summary,
		Long:      strings.TrimSpace(s.Summary + ".\n\n" + wrap(s.Help)),
		Example:   "  " + strings.ReplaceAll(s.Example, "\n", "\n  "),
		ValidArgs: s.Choices,
		Args:      cobra.ArbitraryArgs,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	options := map[string]*pflag.Flag{}
	declare := func(list []workbench.Option) {
		for _, option := range list {
			if options[option.Name] == nil {
				options[option.Name] = addOption(cmd, option)
			}
		}
	}
	declare(s.Options)
	asJSON := flags.Bool("json", false, "print one JSON object to a line")
	file, workers := new(string), new(int)
	if s.TakesMap {
		flags.StringVarP(file, "file", "f", "", "answer each map in `FILE`; - is standard input")
		flags.IntVar(workers, "workers", runtime.GOMAXPROCS(0), "answer `N` maps of the file at a time; the order stays the same")
		flags.Lookup("workers").DefValue = "one for each core"
	}
	declare(workbench.LimitOptions())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		request := workbench.Request{Command: s.Name, Arguments: args, Options: map[string]string{}, JSON: *asJSON, Input: cmd.InOrStdin()}
		for name, flag := range options {
			if flag.Changed {
				request.Options[name] = flag.Value.String()
			}
		}
		if !flags.Changed("max-memory") {
			tuneCollector()
		}
		if s.TakesMap && flags.Changed("file") {
			return answerFile(cmd, request, *file, *workers)
		}
		return answerOne(cmd, request)
	}
	return cmd
}

func addOption(cmd *cobra.Command, option workbench.Option) *pflag.Flag {
	help := strings.ReplaceAll(option.Help, "`", "'")
	if option.Choices != nil {
		help += ": " + strings.Join(option.Choices, ", ")
	}
	if option.Switch {
		cmd.Flags().Bool(option.Name, false, help)
	} else {
		cmd.Flags().Var(&text{option.Default}, option.Name, help)
	}
	if option.Choices != nil {
		// It fails only for a flag that is missing, or was registered before.
		_ = cmd.RegisterFlagCompletionFunc(option.Name, cobra.FixedCompletions(option.Choices, cobra.ShellCompDirectiveNoFileComp))
	}
	return cmd.Flags().Lookup(option.Name)
}

// A text is the value of a flag, which the workbench will read.
type text struct{ value string }

func (t *text) String() string { return t.value }
func (t *text) Type() string   { return "VALUE" }

func (t *text) Set(value string) error {
	t.value = value
	return nil
}

// wrap breaks paragraphs into lines that fit a terminal.
func wrap(paragraphs string) string {
	const width = 100
	var out strings.Builder
	for paragraph := range strings.SplitSeq(paragraphs, "\n\n") {
		column := 0
		for word := range strings.FieldsSeq(paragraph) {
			switch {
			case column+len(word) >= width:
				out.WriteByte('\n')
				column = 0
			case column > 0:
				out.WriteByte(' ')
			}
			out.WriteString(word)
			column += len(word) + 1
		}
		out.WriteString("\n\n")
	}
	return out.String()
}
