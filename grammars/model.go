package grammars

import (
	"cmp"
	_ "embed"
	"fmt"
	"slices"
	"sync"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/ccg/statistical"
	"github.com/vorfeld/vorfeld/internal/ccg/statistical/packed"
)

//go:embed english-wide/english-wide.model
var englishWideFile []byte

var englishWide = sync.OnceValues(func() (*statistical.Model, error) { return statistical.Decode(englishWideFile) })

func openModel(nameOrPath string, builtin bool, options Options) (derivation.Parser, error) {
	search, err := searchOptions(options)
	if err != nil {
		return nil, err
	}
	var model *statistical.Model
	if builtin {
		model, err = englishWide()
	} else {
		model, err = statistical.Load(nameOrPath)
	}
	if err != nil {
		return nil, err
	}
	return model.Parser(search), nil
}

func searchOptions(o Options) (statistical.Options, error) {
	constraints := cmp.Or(o.Constraints, "all")
	search := statistical.Options{
		Repair: o.Repair == nil || *o.Repair, AStar: o.Algorithm == "astar",
		Punctuation: constraints == "punctuation" || constraints == "all",
		Chunks:      constraints == "chunks" || constraints == "all",
		Recognize:   o.Recognize, Stats: o.Stats,
	}
	if !slices.Contains([]string{"", "cky", "astar"}, o.Algorithm) {
		return search, fmt.Errorf("a trained model parses with the algorithm cky or astar, not %q", o.Algorithm)
	}
	if !search.Punctuation && !search.Chunks && constraints != "none" {
		return search, fmt.Errorf("the constraints are none, punctuation, chunks or all, not %q", constraints)
	}
	for _, given := range o.Spans {
		span := packed.Span{Start: given.First - 1, End: given.Last}
		if span.Start < 0 || span.End <= span.Start {
			return search, fmt.Errorf("%d:%d is no span: tokens count from 1, and the first cannot follow the last", given.First, given.Last)
		}
		if i := slices.IndexFunc(search.Spans, span.Crosses); i >= 0 {
			return search, fmt.Errorf("the spans %d:%d and %d:%d cross, so no tree has both", o.Spans[i].First, o.Spans[i].Last, given.First, given.Last)
		}
		search.Spans = append(search.Spans, span)
	}
	return search, nil
}
