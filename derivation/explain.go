package derivation

import (
	"context"
	"iter"
)

// A Generator is a Parser that can also reorder a sentence.
type Generator interface {
	// Variants lists each grammatical order of the sentence that keeps its
	// meaning and clause type, once, the least marked first.
	// An error ends the sequence.
	Variants(ctx context.Context, sentence string) iter.Seq2[string, error]
}

// An Explainer is a Parser that can say why it rejects a sentence.
type Explainer interface {
	// Explain gives the likeliest cause first, and none for a sentence that parses.
	Explain(ctx context.Context, sentence string) ([]Cause, error)
}

// A Cause is one constraint that the nearest analysis of a sentence breaks.
type Cause struct {
	// Kind is clash, order, missing-argument, extra-argument or unknown-word.
	Kind    string `json:"kind"`
	Message string `json:"message"`
	Tokens  []int  `json:"tokens"`
	// Source is the constraint's place in the grammar, as file:line.
	Source string `json:"source,omitempty"`
	// Suggestions are grammatical sentences made of the same words.
	Suggestions []string `json:"suggestions,omitempty"`
}
