package main

import (
	"encoding/json"
	"io"

	"github.com/spf13/cobra"

	"github.com/vorfeld/vorfeld/internal/bench/wrapping"
)

func benchWrappingCommand() *cobra.Command {
	var format string
	command := &cobra.Command{
		Use:   "wrapping",
		Short: "Compare delayed wrapping, head wrapping and infixation with their naive twins",
		Args:  cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			out, header := command.OutOrStdout(), wrapping.Header()
			for row, err := range wrapping.Rows(command.Context()) {
				if err == nil && format == "jsonl" {
					err = json.NewEncoder(out).Encode(row)
				} else if err == nil {
					_, err = io.WriteString(out, header+row.Line())
				}
				if header = ""; err != nil {
					return err
				}
			}
			return nil
		},
	}
	addChoiceFlag(command, &format, "format", "text", "output format", "text", "jsonl")
	return command
}
