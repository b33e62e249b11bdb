package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"iwip/algo/fault"
	"iwip/cli/internal/install"
	"iwip/kernel"
	"iwip/workbench"
)

// setupCommands returns the subcommands that join iwip to Jupyter, given the text of kernel.json.
func setupCommands(kernelSpec []byte) []*cobra.Command {
	return []*cobra.Command{
		withPrefix(&cobra.Command{
			Use:   "install",
			Short: "Install this program, and register it with Jupyter",
			Long: "Copies this program to ~/.local/bin and registers it with Jupyter as the kernel iwip, for this user.\n" +
				"It needs no root, and doing it twice is harmless.",
		}, func(out io.Writer, places install.Places) error { return installAt(out, places, kernelSpec) }),
		withPrefix(&cobra.Command{
			Use:   "uninstall",
			Short: "Remove what install wrote, and nothing else",
		}, uninstallFrom),
		{
			Use:   "doctor",
			Short: "Say why Jupyter cannot see the kernel",
			Args:  cobra.NoArgs,
			RunE:  doctor,
		},
		{
			Use:   "kernel CONNECTION_FILE",
			Short: "Serve a notebook (Jupyter runs this for you)",
			Args:  cobra.MinimumNArgs(1), // `jupyter run` adds the names of its files
			RunE: func(cmd *cobra.Command, args []string) error {
				// SIGINT stops a cell, not the kernel.
				return kernel.Serve(context.WithoutCancel(cmd.Context()), args[0])
			},
		},
	}
}

func withPrefix(cmd *cobra.Command, run func(io.Writer, install.Places) error) *cobra.Command {
	prefix := cmd.Flags().String("prefix", "", "use `DIR`/bin and DIR/share/jupyter in place of this user's directories")
	cmd.Args = cobra.NoArgs
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if *prefix == "" && cmd.Flags().Changed("prefix") {
			return fault.New(fault.Input, "--prefix needs a directory")
		}
		places, err := install.Under(*prefix)
		if err != nil {
			return err
		}
		return run(cmd.OutOrStdout(), places)
	}
	return cmd
}

func installAt(out io.Writer, places install.Places, kernelSpec []byte) error {
	if err := places.Install(kernelSpec); err != nil {
		return err
	}
	fmt.Fprintf(out, "Installed iwip %s\n  program: %s\n  kernel:  %s\n", workbench.Version(), places.Program, places.Kernel)
	if hint := places.PathHint(); hint != "" {
		fmt.Fprintf(out, "To use it from the shell, put this in your profile:\n  %s\n", hint)
	}
	if own, err := install.Under(""); err != nil || own.Kernel != places.Kernel {
		fmt.Fprintf(out, "Unless Jupyter is installed under the same prefix, start it after:\n  %s\n", places.SearchHint())
	}
	fmt.Fprintf(out, "In Jupyter, choose the kernel iwip and try: %%iwip a->ab,b->ac,c->a\n")
	return nil
}

func uninstallFrom(out io.Writer, places install.Places) error {
	removed, err := places.Uninstall()
	for _, path := range removed {
		fmt.Fprintln(out, "Removed", path)
	}
	if err == nil && len(removed) == 0 {
		fmt.Fprintf(out, "Nothing to remove at %s or %s. If you installed with --prefix, give it again.\n", places.Program, places.Kernel)
	}
	if _, missing := os.Stat(places.Jupyter); missing == nil {
		fmt.Fprintf(out, "Kept the JupyterLab in %s, as you may have added to it. It is safe to delete.\n", places.Jupyter)
	}
	return err
}

func doctor(cmd *cobra.Command, _ []string) error {
	out := cmd.OutOrStdout()
	for _, finding := range install.Diagnose(cmd.Context(), workbench.Version()) {
		if finding.Remedy != "" {
			fmt.Fprintf(out, "problem  %s\n", strings.ReplaceAll(finding.Fact+"\n"+finding.Remedy, "\n", "\n         "))
			return fault.New(fault.Input, "Jupyter cannot use this iwip yet")
		}
		fmt.Fprintf(out, "ok       %s\n", finding.Fact)
	}
	fmt.Fprintln(out, "All is well. If a running Jupyter does not offer iwip, reload its page, or start the one above.")
	return nil
}
