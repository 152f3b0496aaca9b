package statistical

import (
	"context"
	"math"
	"runtime"
	"slices"
	"time"

	"github.com/vorfeld/vorfeld/internal/ccg/statistical/treebank"
)

// A Setting is one row of Table 1 in Djordjevic and Curran (2006).
type Setting struct {
	Name    string
	Options Options
	// Paper is nil for a setting that the paper lacks.
	Paper *Figures
}

// Figures are percentages: of the baseline's time that is saved, of the
// sentences that parse, and the dependency F-score.
type Figures struct {
	Saved    float64 `json:"saved"`
	Coverage float64 `json:"coverage"`
	FScore   float64 `json:"f_score"`
}

// Settings lists the baseline first. The paper's figures are for CCGbank's section 00.
func Settings() []Setting {
	return []Setting{
		{"baseline", Options{}, &Figures{0, 98.85, 86.54}},
		{"punctuation", Options{Punctuation: true}, &Figures{10.4, 99.22, 86.56}},
		{"chunks", Options{Chunks: true}, &Figures{-10.8, 99.16, 86.31}},
		{"chunks + punctuation", Options{Chunks: true, Punctuation: true}, &Figures{-9.9, 99.16, 86.31}},
		{"repair", Options{Repair: true}, &Figures{11.1, 99.01, 86.75}},
		{"punctuation + repair", Options{Punctuation: true, Repair: true}, &Figures{35.2, 99.48, 86.61}},
		{"chunks + repair", Options{Chunks: true, Repair: true}, &Figures{12.2, 99.37, 86.35}},
		{"chunks + punctuation + repair", Options{Chunks: true, Punctuation: true, Repair: true}, &Figures{28.4, 99.53, 86.43}},
		{"punctuation + A*", Options{Punctuation: true, AStar: true}, nil},
	}
}

// timedTogether is how many sentences share one reading of the clock.
const timedTogether = 20

// Compare scores each setting. They take turns for some rounds, and each batch
// of sentences counts with its shortest time, so that a busy moment of the
// machine harms no setting.
func (m *Model) Compare(ctx context.Context, settings []Setting, sentences []treebank.Sentence, rounds int) (scores []Score, err error) {
	batches := slices.Collect(slices.Chunk(sentences, timedTogether))
	scores = make([]Score, len(settings))
	parsers, shortest := make([]*Parser, len(settings)), make([][]time.Duration, len(settings))
	for i, setting := range settings {
		parsers[i], shortest[i] = m.Parser(setting.Options), slices.Repeat([]time.Duration{math.MaxInt64}, len(batches))
		if scores[i], err = parsers[i].Evaluate(ctx, sentences); err != nil {
			return nil, err
		}
	}
	for range rounds {
		for i, parser := range parsers {
			runtime.GC() // of what the setting before left
			scores[i].Elapsed = 0
			for k, batch := range batches {
				var timed Score
				if _, err := parser.measure(ctx, batch, &timed); err != nil {
					return nil, err
				}
				shortest[i][k] = min(shortest[i][k], timed.Elapsed)
				scores[i].Elapsed += shortest[i][k]
			}
		}
	}
	return scores, nil
}
