package forest

import (
	"context"
	"fmt"
	"iter"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/ccg/category"
	"github.com/vorfeld/vorfeld/internal/ccg/combinator"
	"github.com/vorfeld/vorfeld/internal/ccg/lambda"
)

// A Tree is a word with its meaning, or a rule with its daughters.
type Tree struct {
	Category  category.Category
	Meaning   *lambda.Term
	Rule      *combinator.Rule
	Daughters []*Tree
}

// derivation gives the tree its tokens, heads and beta-reduced semantics.
func (w *treeWriter) derivation(t *Tree) (*derivation.Derivation, error) {
	w.supertags = make([]string, 0, len(w.tokens))
	root, _, err := w.write(t)
	if err != nil {
		return nil, err
	}
	return &derivation.Derivation{Tree: root, Supertags: w.supertags}, nil
}

type treeWriter struct {
	tokens    []string
	spell     func(category.Category) string
	labels    map[category.Category]string
	supertags []string
}

func (w *treeWriter) label(c category.Category) string {
	if w.labels[c] == "" {
		w.labels[c] = w.spell(c)
	}
	return w.labels[c]
}

func (w *treeWriter) write(t *Tree) (out *derivation.Tree, meaning *lambda.Term, err error) {
	first := len(w.supertags)
	out, meaning = &derivation.Tree{Label: w.label(t.Category)}, t.Meaning
	if t.Rule == nil {
		out.Word, out.Position = w.tokens[first], first+1
		w.supertags = append(w.supertags, out.Label)
	} else {
		out.Rule, out.Children = t.Rule.Name, make([]*derivation.Tree, len(t.Daughters))
		meanings := make([]*lambda.Term, len(t.Daughters))
		for i, daughter := range t.Daughters {
			if out.Children[i], meanings[i], err = w.write(daughter); err != nil {
				return nil, nil, err
			}
		}
		out.Children[t.head()].Head = true
		meaning = t.Rule.Meaning(t.Category, meanings)
	}
	if meaning == nil {
		return out, nil, nil
	}
	if meaning, err = lambda.Reduce(meaning); err != nil {
		return nil, nil, fmt.Errorf("the semantics of %q: %w", w.tokens[first:len(w.supertags)], err)
	}
	out.Semantics = meaning.String()
	return out, meaning, nil
}

// head follows CCGbank: the functor is the head, unless it is a modifier or a
// raised argument.
func (t *Tree) head() int {
	primary := t.Rule.Primary
	if c := t.Daughters[primary].Category; len(t.Daughters) == 2 && (c.IsModifier() || c.IsRaised()) {
		return 1 - primary
	}
	return primary
}

// Readings presents the forest through the common interface.
func (f *Forest) Readings(tokens []string, spell func(category.Category) string) derivation.Forest {
	return &readings{f, tokens, spell}
}

type readings struct {
	*Forest
	tokens []string
	spell  func(category.Category) string
}

func (r *readings) Derivations(ctx context.Context) iter.Seq2[*derivation.Derivation, error] {
	return func(yield func(*derivation.Derivation, error) bool) {
		w := treeWriter{tokens: r.tokens, spell: r.spell, labels: map[category.Category]string{}}
		for tree, err := range r.Trees(ctx) {
			var d *derivation.Derivation
			if err == nil {
				d, err = w.derivation(tree)
			}
			if !yield(d, err) || err != nil {
				return
			}
		}
	}
}
