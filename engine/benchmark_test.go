package engine_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
)

// BenchmarkLoad reads 20,000 facts and 3,000 rules, and looks a word up by two columns.
func BenchmarkLoad(b *testing.B) {
	var text strings.Builder
	for i := range 20_000 {
		fmt.Fprintf(&text, "noun(wort%d, 'Wörter%[1]d', n, [mass]).\n", i)
	}
	for i := range 3000 {
		fmt.Fprintf(&text, "rule%d(sign(head(Case, %d), [X|Rest]), X) :- noun(X, _, Case, Rest), ( X == a -> true ; atom(X) ).\n", i/5, i)
	}
	goal := parse(b, "noun(wort7, Plural, _, _), noun(_, Plural, _, _)")
	for b.Loop() {
		for _, err := range newSolver(b, load(b, text.String()), engine.Options{}).Solve(b.Context(), goal.Term) {
			if err != nil {
				b.Fatal(err)
			}
		}
	}
}

// BenchmarkApply unifies two terms of about 300 cells and records the result.
func BenchmarkApply(b *testing.B) {
	program := load(b, "meet(X, X, X). names(f, g).")
	r, variables, parts := rand.New(rand.NewPCG(1, 1)), term.Var(0), make([]term.Term, 25)
	for i := range parts {
		parts[i] = linearTerm(r, 5, &variables)
	}
	sign := program.Record(term.New("f", parts...))
	solver := newSolver(b, program, engine.Options{})
	for b.Loop() {
		if found, err := solver.Apply(b.Context(), "meet", []engine.Record{sign, sign}, 1); len(found) != 1 {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(len(sign)/4), "cells")
}
