package engine_test

import (
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
)

// linearTerm repeats no variable, so it unifies with another unless they clash.
func linearTerm(r *rand.Rand, depth int, variables *term.Var) term.Term {
	switch choice := r.IntN(10); {
	case choice < 3:
		*variables++
		return *variables
	case choice < 5 || depth == 0:
		return term.Int(r.IntN(1 + r.IntN(2)*40))
	default:
		return term.New([]term.Atom{"f", "g"}[choice/9], linearTerm(r, depth-1, variables), linearTerm(r, depth-1, variables))
	}
}

func TestIndexesFindWhatAScanFinds(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 5))
	row := func(last term.Term) term.Term {
		var variables term.Var
		return term.New("p", linearTerm(r, 0, &variables), linearTerm(r, 4, &variables), linearTerm(r, 2, &variables), last)
	}
	for _, size := range []int{2, 4, 9, 10, 64, 65, 300, 2100} {
		var clauses []engine.Clause
		for i := range size {
			clauses = append(clauses, engine.Clause{Term: row(term.Int(i))})
		}
		// Changing a dynamic predicate moves it to the solver, which has indexes of its own.
		for _, directives := range []string{":- true.", ":- dynamic(p/4), retractall(p(_, _, _, none))."} {
			program, err := engine.NewProgram(append(clauses[:size:size], parse(t, directives)))
			if err != nil {
				t.Fatal(err)
			}
			solver := newSolver(t, program, engine.Options{})
			for range 40 {
				var got, want []term.Term
				goal := row(term.Var(0))
				for answer, err := range solver.Solve(t.Context(), goal) {
					if err != nil {
						t.Fatal(err)
					}
					got = append(got, answer.Bindings[0])
				}
				for i, c := range clauses {
					if !clash(goal, c.Term) {
						want = append(want, term.Int(i))
					}
				}
				if !reflect.DeepEqual(got, want) {
					t.Fatalf("%s among %d clauses: got %v, want %v", engine.Format(goal, nil, nil), size, got, want)
				}
			}
		}
	}
}
