package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/vorfeld/vorfeld/internal/ccg/benchmark"
)

func benchVSWCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "vsw",
		Short:   "Show CKY growing exponentially, and VSW polynomially",
		Example: "  vorfeld bench vsw --plot growth.svg",
		Args:    cobra.NoArgs,
	}
	var format string
	addChoiceFlag(command, &format, "format", "text", "output format", "text", "jsonl")
	words := command.Flags().Int("words", 81, "go up to sentences of `N` words")
	timeout := command.Flags().Duration("timeout", 10*time.Second, "drop a parser once a sentence takes longer than `D`")
	picture := command.Flags().String("plot", "", "draw the sizes of the charts as SVG in `FILE`")
	command.RunE = func(command *cobra.Command, _ []string) error {
		samples, err := benchmark.Growth(command.Context(), *words, *timeout)
		if err != nil {
			return err
		}
		err = printMeasurements(command, format, samples, "parser\twords\titems\tseconds", func(s benchmark.Sample) string {
			return fmt.Sprintf("%s\t%d\t%d\t%.3f", s.Parser, s.Words, s.Items, s.Seconds)
		})
		if err != nil || *picture == "" {
			return err
		}
		return benchmark.GrowthPlot(samples).Save(*picture)
	}
	return command
}

func benchNLTKCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "nltk",
		Short: "Compare the CCG parser with NLTK's, in answers and CPU time",
		Long: `Run NLTK and this program on the same lexicon, rules and sentences, on one core,
start-up included. Each runs twice: to count the readings, for which NLTK builds
every tree, and to write every tree as JSON.`,
		Args: cobra.NoArgs,
	}
	var format string
	addChoiceFlag(command, &format, "format", "text", "output format", "text", "jsonl")
	sentences := command.Flags().Int("sentences", 1000, "parse `N` sentences in each workload")
	python := command.Flags().String("python", "", "run NLTK with this `PROGRAM`, rather than look for one")
	command.RunE = func(command *cobra.Command, _ []string) error {
		self, err := os.Executable()
		if err == nil && *python == "" {
			*python, err = benchmark.FindPython(command.Context())
		}
		if err != nil {
			return err
		}
		if *sentences < 1 {
			return errors.New("--sentences must be 1 or more")
		}
		table, err := benchmark.AgainstNLTK(command.Context(), self, *python, *sentences)
		if err != nil {
			return err
		}
		const header = "workload\tsentences\treadings\tdisagreements\tcounting: NLTK\tVorfeld\tratio\twriting: NLTK\tVorfeld\tratio"
		times := func(t benchmark.Times) string {
			return fmt.Sprintf("%.2f s\t%.3f s\t%.0f", t.NLTK, t.Vorfeld, t.NLTK/t.Vorfeld)
		}
		return printMeasurements(command, format, table, header, func(c benchmark.Comparison) string {
			return fmt.Sprintf("%s\t%d\t%d\t%d\t%s\t%s", c.Workload, c.Sentences, c.Readings, c.Disagreements, times(c.Counting), times(c.Writing))
		})
	}
	return command
}

// printMeasurements writes JSON lines, or a table whose cells are separated by tabs.
func printMeasurements[Row any](command *cobra.Command, format string, rows []Row, header string, cells func(Row) string) error {
	if format == "jsonl" {
		return writeJSONLines(command.OutOrStdout(), rows)
	}
	table := tabwriter.NewWriter(command.OutOrStdout(), 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintln(table, header)
	for _, row := range rows {
		_, _ = fmt.Fprintln(table, cells(row))
	}
	return table.Flush()
}

func writeJSONLines[Row any](output io.Writer, rows []Row) error {
	for _, row := range rows {
		if err := json.NewEncoder(output).Encode(row); err != nil {
			return err
		}
	}
	return nil
}
