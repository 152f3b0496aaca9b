package main

import "github.com/spf13/cobra"

func commands() []*cobra.Command {
	return []*cobra.Command{
		parseCommand(),
		testCommand(),
		compareCommand(),
		serveCommand(),
		ccgCommand(),
		queryCommand(),
		benchCommand(),
	}
}
