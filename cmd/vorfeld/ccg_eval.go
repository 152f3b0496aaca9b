package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vorfeld/vorfeld/internal/ccg/statistical"
)

const defaultModel = "english-wide"

// openTrained opens a grammar that must be a trained model.
func (g *grammarFlags) openTrained() (*statistical.Parser, error) {
	parser, err := g.open()
	if err != nil {
		return nil, err
	}
	trained, ok := parser.(*statistical.Parser)
	if !ok {
		return nil, fmt.Errorf("%s is no trained model; use %s, or a file from 'vorfeld ccg train'", g.name, defaultModel)
	}
	return trained, nil
}

func ccgEvalCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "eval [flags] TREEBANK...",
		Short: "Score a statistical parser against a treebank",
		Long: "Report coverage, category accuracy, labelled dependency F-score and speed.\n\n" +
			treebankFormats + "\nA CoNLL-U file gives coverage and speed alone.",
		Example: "  vorfeld ccg eval -g german.model de-dev.conll",
		Args:    needsTreebank,
	}
	g, format := addGrammarFlag(command, defaultModel), ""
	g.addStatisticalFlags(command)
	addChoiceFlag(command, &g.options.Algorithm, "algorithm", "", "CCG parser", "cky", "astar")
	addChoiceFlag(command, &format, "format", "text", "output format", "text", "jsonl")
	command.RunE = func(command *cobra.Command, args []string) error {
		parser, err := g.openTrained()
		if err != nil {
			return err
		}
		sentences, err := readTreebanks(args)
		if err != nil {
			return err
		}
		score, err := parser.Evaluate(command.Context(), sentences)
		if err != nil {
			return err
		}
		if format == "jsonl" {
			return json.NewEncoder(command.OutOrStdout()).Encode(newScoreRecord(score))
		}
		_, err = io.WriteString(command.OutOrStdout(), describeScore(score))
		return err
	}
	return command
}

// A scoreRecord has percentages. It leaves out those that the corpus cannot give.
type scoreRecord struct {
	Sentences      int      `json:"sentences"`
	Coverage       float64  `json:"coverage"`
	Limited        int      `json:"limited"`
	Accuracy       *float64 `json:"accuracy,omitempty"`
	TaggerAccuracy *float64 `json:"tagger_accuracy,omitempty"`
	Precision      *float64 `json:"precision,omitempty"`
	Recall         *float64 `json:"recall,omitempty"`
	FScore         *float64 `json:"f_score,omitempty"`
	Seconds        float64  `json:"seconds"`
}

func hundredths(x float64) float64 { return math.Round(100*x) / 100 }

func newScoreRecord(s statistical.Score) scoreRecord {
	r := scoreRecord{Sentences: s.Sentences, Coverage: hundredths(s.Coverage()), Limited: s.Limited, Seconds: s.Elapsed.Seconds()}
	if s.Tokens > 0 {
		r.Accuracy, r.TaggerAccuracy = new(hundredths(s.Accuracy())), new(hundredths(s.TaggerAccuracy()))
	}
	if s.Gold > 0 {
		r.Precision, r.Recall, r.FScore = new(hundredths(s.Precision())), new(hundredths(s.Recall())), new(hundredths(s.FScore()))
	}
	return r
}

func describeScore(s statistical.Score) string {
	var text strings.Builder
	fmt.Fprintf(&text, "coverage           %6.2f%%  %d of %d sentences; %d hit a limit\n", s.Coverage(), s.Parsed, s.Sentences, s.Limited)
	if s.Tokens > 0 {
		fmt.Fprintf(&text, "category accuracy  %6.2f%%  %d of %d tokens; the supertagger alone has %.2f%%\n",
			s.Accuracy(), s.Right, s.Tokens, s.TaggerAccuracy())
	}
	if s.Gold > 0 {
		fmt.Fprintf(&text, "labelled F-score   %6.2f%%  precision %.2f%%, recall %.2f%% of %d dependencies\n",
			s.FScore(), s.Precision(), s.Recall(), s.Gold)
	}
	if s.Derived > 0 {
		fmt.Fprintf(&text, "%28s(%d gold derivations were found by parsing gold categories)\n", "", s.Derived)
	}
	fmt.Fprintf(&text, "speed              %7.0f  sentences a second of processor time\n", float64(s.Sentences)/max(s.Elapsed.Seconds(), 1e-6))
	return text.String()
}
