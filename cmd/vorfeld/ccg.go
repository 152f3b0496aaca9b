package main

import "github.com/spf13/cobra"

func ccgCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "ccg",
		Short: "Work with CCG categories, combinators and models",
		// Without these, a misspelt subcommand would print the help and succeed.
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error { return command.Help() },
	}
	command.AddCommand(
		ccgCombineCommand(),
		ccgInvertCommand(),
		ccgInferCommand(),
		ccgForestCommand(),
		ccgTrainCommand(),
		ccgTagCommand(),
		ccgEvalCommand(),
		ccgCreditCommand(),
	)
	return command
}
