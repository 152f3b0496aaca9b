// Package shuffle compares the naive shuffle with the deterministic one.
package shuffle

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"time"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/grammars"
	"github.com/vorfeld/vorfeld/headcorner"
	"github.com/vorfeld/vorfeld/internal/deadline"
)

// A Measurement is the work of one parse.
type Measurement struct {
	Calls        int64   `json:"calls"`
	ChoicePoints int64   `json:"choice_points"`
	Seconds      float64 `json:"seconds"`
	// Limit is the limit that ended the parse. The counts are then lower bounds.
	Limit string `json:"limit,omitempty"`
}

// A Row is one sentence under both shuffles.
type Row struct {
	Item
	Tokens        int               `json:"length"`
	Status        derivation.Status `json:"status"`
	Readings      *big.Int          `json:"readings"`
	Naive         Measurement       `json:"naive"`
	Deterministic Measurement       `json:"deterministic"`
	// CallFactor is the naive calls over the deterministic ones, unless a parse was cut short.
	CallFactor float64 `json:"call_factor,omitempty"`
}

// A Bench is one grammar under both shuffles.
type Bench struct{ naive, deterministic derivation.Parser }

// Open loads an HPSG grammar, as grammars.Open does.
func Open(nameOrPath string, options grammars.Options) (*Bench, error) {
	options.Stats, options.Shuffle = true, "naive"
	naive, err := grammars.Open(nameOrPath, options)
	if err != nil {
		return nil, err
	}
	if _, ok := naive.(*headcorner.Parser); !ok {
		return nil, errors.New(nameOrPath + " is no HPSG grammar, so it has no shuffle")
	}
	options.Shuffle = "deterministic"
	deterministic, err := grammars.Open(nameOrPath, options)
	return &Bench{naive, deterministic}, err
}

// Measure gives each shuffle the timeout, unless that is 0. That they disagree is an error.
func (b *Bench) Measure(ctx context.Context, item Item, timeout time.Duration) (Row, error) {
	row := Row{Item: item}
	fast, err := measure(ctx, b.deterministic, item.Sentence, timeout, &row.Deterministic)
	if err != nil {
		return row, err
	}
	slow, err := measure(ctx, b.naive, item.Sentence, timeout, &row.Naive)
	if err != nil {
		return row, err
	}
	row.Tokens, row.Status, row.Readings = len(fast.Tokens), fast.Status, fast.Readings()
	if slow.Status == derivation.Limit || fast.Status == derivation.Limit || row.Deterministic.Calls == 0 {
		return row, nil
	}
	if slow.Readings().Cmp(row.Readings) != 0 {
		return row, fmt.Errorf("%s: the naive shuffle gives %v readings and the deterministic one %v", item.Sentence, slow.Readings(), row.Readings)
	}
	row.CallFactor = math.Round(1000*float64(row.Naive.Calls)/float64(row.Deterministic.Calls)) / 1000
	return row, nil
}

func measure(ctx context.Context, parser derivation.Parser, sentence string, timeout time.Duration, into *Measurement) (*derivation.Result, error) {
	ctx, cancel := deadline.Within(ctx, timeout)
	defer cancel()
	start := time.Now()
	result, err := parser.Parse(ctx, sentence)
	if err == nil {
		*into = Measurement{result.Stats.Calls, result.Stats.ChoicePoints, time.Since(start).Seconds(), result.Reason}
	}
	return result, err
}
