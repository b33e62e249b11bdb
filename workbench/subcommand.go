package workbench

import (
	"strings"

	"iwip/algo/budget"
	"iwip/workbench/internal/command"
	"iwip/workbench/internal/script"
)

// A Subcommand describes a command that the shell can run.
type Subcommand struct {
	Name      string
	Aliases   []string
	Topic     string
	Summary   string
	Help      string
	Arguments string   // such as "MAP"
	Choices   []string // of the first argument, if it has a fixed few
	Example   string   // a line for the shell, or else a notebook cell
	Options   []Option
	TakesMap  bool // the last argument is a map, so that [Request.Answers] can take it from a file
}

// An Option is a flag of a subcommand.
type Option struct {
	Name, Help, Default string
	Switch              bool // it takes no value
	Choices             []string
}

// Subcommands describes the commands that need no notebook, topic by topic.
func Subcommands() []Subcommand {
	var list []Subcommand
	for _, topic := range command.Topics() {
		for _, c := range table().On(topic) {
			if !c.NotebookOnly {
				list = append(list, describe(c))
			}
		}
	}
	return list
}

// LimitOptions describes the limits, which are options of every subcommand.
func LimitOptions() []Option {
	var options []Option
	for _, setting := range command.Settings() {
		_, text := setting.Get(command.Bounds{Limits: budget.Default()})
		options = append(options, Option{Name: command.Param{Name: setting.Name}.Flag(), Help: "limit on " + setting.Help, Default: text})
	}
	return options
}

func describe(c *command.Command) Subcommand {
	arguments := c.Arguments()
	s := Subcommand{
		Name: c.Name, Aliases: c.Aliases, Topic: string(c.Topic), Summary: c.Summary, Help: c.Help,
		Arguments: (&command.Command{Params: arguments}).Usage(), Example: shellExample(c), TakesMap: c.TakesMap(),
	}
	if len(arguments) > 0 {
		s.Choices = arguments[0].Choices
	}
	for _, p := range c.Params {
		if p.Option {
			s.Options = append(s.Options, Option{p.Flag(), p.Help, p.Default, p.Kind == command.Switch, p.Choices})
		}
	}
	return s
}

func shellExample(c *command.Command) string {
	words := script.ShellWords(table(), c.Example)
	if words == nil {
		return "# in a notebook\n" + c.Example
	}
	for i, word := range words {
		if strings.ContainsAny(word, " \"'$&()*;<>?[\\]^`{|}~!#") {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return "iwip " + strings.Join(words, " ")
}
