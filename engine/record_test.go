package engine_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
)

// randomTerm mixes what the program knows, what it lacks, and what is too wide for a word.
func randomTerm(r *rand.Rand, depth int) term.Term {
	leaves := []term.Term{
		term.Var(0), term.Var(1), term.Var(2), term.Var(3), term.Atom("known"), term.Atom("größe"), term.Atom(""), term.Int(1),
		term.Int(-1), term.Int(1 << 40), term.Int(1 << 62), term.Float(1.5), term.Float(2.5),
		term.NewCode(), term.NewCode(1), term.NewCode(50), term.NewCode(1, 200),
	}
	if depth == 0 || r.IntN(4) == 0 {
		return leaves[r.IntN(1+r.IntN(len(leaves)))]
	}
	args := make([]term.Term, 1+r.IntN(2))
	for i := range args {
		args[i] = randomTerm(r, depth-1)
	}
	if r.IntN(100) == 0 {
		args = slices.Repeat(args[:1], 256)
	}
	return term.New([]term.Atom{"known", "known", "fremd"}[r.IntN(3)], args...)
}

// renumbered has its variables in order of appearance, from first on.
func renumbered(t term.Term, first term.Var, numbers map[term.Var]term.Var) term.Term {
	switch t := t.(type) {
	case term.Var:
		if _, ok := numbers[t]; !ok {
			numbers[t] = first + term.Var(len(numbers))
		}
		return numbers[t]
	case *term.Compound:
		args := make([]term.Term, len(t.Args))
		for i, arg := range t.Args {
			args[i] = renumbered(arg, first, numbers)
		}
		return term.New(t.Functor, args...)
	}
	return t
}

func clash(a, b term.Term) bool {
	_, aIsVar := a.(term.Var)
	_, bIsVar := b.(term.Var)
	x, ok := a.(*term.Compound)
	if !ok || bIsVar {
		return !aIsVar && !bIsVar && a != b
	}
	args, ok := term.Match(b, x.Functor, len(x.Args))
	return !ok || !slices.EqualFunc(x.Args, args, func(a, b term.Term) bool { return !clash(a, b) })
}

func TestRecordsAgreeWithTerms(t *testing.T) {
	program, r := load(t, "known(1.5)."), rand.New(rand.NewPCG(1, 2))
	clashes, missed := 0, 0
	for range 5000 {
		a, b := randomTerm(r, 3), randomTerm(r, 3)
		canonical := renumbered(a, 0, map[term.Var]term.Var{})
		ra, rb := program.Record(a), program.Record(b)
		if back := program.Term(ra); !reflect.DeepEqual(back, canonical) {
			t.Fatalf("%s came back as %s", engine.Format(a, nil, nil), engine.Format(back, nil, nil))
		}
		variants := reflect.DeepEqual(canonical, renumbered(b, 0, map[term.Var]term.Var{}))
		if ra != program.Record(renumbered(a, 7, map[term.Var]term.Var{})) || (ra == rb) != variants {
			t.Fatalf("records must be equal exactly for variants: %s, %s", engine.Format(a, nil, nil), engine.Format(b, nil, nil))
		}
		switch may := program.MayUnify(ra, rb); {
		case clash(a, b):
			if clashes++; may {
				missed++
			}
		case !may:
			t.Fatalf("no clash between %s and %s", engine.Format(a, nil, nil), engine.Format(b, nil, nil))
		}
	}
	if missed > clashes/20 {
		t.Errorf("MayUnify missed %d of %d clashes", missed, clashes)
	}
}

func TestApply(t *testing.T) {
	program := load(t, "pair(f(X), f(Y), X-Y, g(X)) :- member(Y, [1, _]). sleepy(X) :- freeze(X, true).")
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		solver := newSolver(t, program, options)
		record := func(text string) engine.Record { return program.Record(parse(t, text).Term) }
		got, err := solver.Apply(t.Context(), "pair", []engine.Record{record("f(neu(A))"), record("f(A)")}, 2)
		want := [][]engine.Record{{record("neu(_)-1"), record("g(neu(_))")}, {record("neu(_)-_"), record("g(neu(_))")}}
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
		got, err = solver.Apply(t.Context(), "atom_length", []engine.Record{record("größe")}, 1)
		if err != nil || !reflect.DeepEqual(got, [][]engine.Record{{record("5")}}) {
			t.Errorf("a built-in gave %q, %v", got, err)
		}
		for name, want := range map[string]string{"sleepy": "sleepy/1 left a goal asleep: freeze(", "nothing": "unknown predicate nothing/1"} {
			if _, err := solver.Apply(t.Context(), name, nil, 1); err == nil || !strings.HasPrefix(err.Error(), want) {
				t.Errorf("got %v, want %s", err, want)
			}
		}
	})
}
