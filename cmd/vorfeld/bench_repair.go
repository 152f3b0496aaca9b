package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vorfeld/vorfeld/internal/ccg/statistical"
	"github.com/vorfeld/vorfeld/internal/ccg/statistical/treebank"
)

type repairFlags struct {
	grammar                    *grammarFlags
	format                     string
	minWords, maxWords, rounds int
}

func benchRepairCommand() *cobra.Command {
	r := new(repairFlags)
	command := &cobra.Command{
		Use:   "repair [flags] TREEBANK...",
		Short: "Measure chart repair and span constraints, beside Djordjevic and Curran's table",
		Long: "Parse a corpus with a statistical model in each setting, and report processor\ntime, coverage and accuracy.\n\n" +
			treebankFormats + "\nA CoNLL-U file gives time and coverage alone.",
		Example: "  vorfeld bench repair --min-words 12 --max-words 40 en_ewt-ud-dev.conllu",
		Args:    needsTreebank,
		RunE:    r.run,
	}
	r.grammar = addGrammarFlag(command, defaultModel)
	flags := command.Flags()
	flags.IntVar(&r.minWords, "min-words", 0, "leave out sentences of fewer than `N` tokens")
	flags.IntVar(&r.maxWords, "max-words", 0, "leave out sentences of more than `N` tokens")
	flags.IntVar(&r.rounds, "rounds", 3, "keep the shortest time of `N` rounds")
	addChoiceFlag(command, &r.format, "format", "text", "output format", "text", "jsonl")
	return command
}

type repairRow struct {
	Setting string `json:"setting"`
	scoreRecord
	Saved float64              `json:"saved"`
	Paper *statistical.Figures `json:"paper,omitempty"`
}

func (r *repairFlags) run(command *cobra.Command, args []string) error {
	if r.rounds < 1 {
		return errors.New("--rounds must be at least 1")
	}
	parser, err := r.grammar.openTrained()
	if err != nil {
		return err
	}
	sentences, err := readTreebanks(args)
	if err != nil {
		return err
	}
	sentences = slices.DeleteFunc(sentences, func(s treebank.Sentence) bool {
		return len(s.Words) < r.minWords || r.maxWords > 0 && len(s.Words) > r.maxWords
	})
	if len(sentences) == 0 {
		return errors.New("no sentence has a length between --min-words and --max-words")
	}
	settings := statistical.Settings()
	scores, err := parser.Model().Compare(command.Context(), settings, sentences, r.rounds)
	if err != nil {
		return err
	}
	rows := make([]repairRow, len(scores))
	for i, score := range scores {
		saved := 100 * float64(scores[0].Elapsed-score.Elapsed) / float64(max(scores[0].Elapsed, 1))
		rows[i] = repairRow{settings[i].Name, newScoreRecord(score), hundredths(saved), settings[i].Paper}
	}
	return r.write(command.OutOrStdout(), rows)
}

func (r *repairFlags) write(output io.Writer, rows []repairRow) error {
	if r.format == "jsonl" {
		return writeJSONLines(output, rows)
	}
	figure := func(percentage *float64) string {
		if percentage == nil {
			return "-"
		}
		return fmt.Sprintf("%.2f", *percentage)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "%-76s | the paper, on CCGbank\n", fmt.Sprint(rows[0].Sentences, " sentences"))
	fmt.Fprintf(&text, "%-30s %8s %8s %9s %9s %7s | %7s %9s %7s\n",
		"setting", "seconds", "saved %", "coverage", "accuracy", "F", "saved %", "coverage", "F")
	for _, row := range rows {
		fmt.Fprintf(&text, "%-30s %8.3f %8.1f %9.2f %9s %7s |", row.Setting, row.Seconds, row.Saved, row.Coverage, figure(row.Accuracy), figure(row.FScore))
		if paper := row.Paper; paper != nil {
			fmt.Fprintf(&text, " %7.1f %9.2f %7.2f", paper.Saved, paper.Coverage, paper.FScore)
		}
		text.WriteByte('\n')
	}
	_, err := io.WriteString(output, text.String())
	return err
}
