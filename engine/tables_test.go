package engine_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
)

type relation [6][6]bool

// Random recursive rules over three relations must reach the fixpoint that brute force finds.
func TestTablesReachTheFixpoint(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		seeds := map[string]uint64{"compiled": 400, "ichiban": 15}[options.Engine]
		for seed := range seeds {
			r := rand.New(rand.NewPCG(seed, 3))
			text := ":- table r0/2, r1/2, r2/2.\n"
			var relations [3]relation
			var rules [][3]int
			for range 9 {
				if n, a, b := r.IntN(3), r.IntN(6), r.IntN(6); r.IntN(5) > 0 {
					relations[n][a][b] = true
					text += fmt.Sprintf("r%d(%d, %d).\n", n, a, b)
				}
				if rule := [3]int{r.IntN(3), r.IntN(3), r.IntN(3)}; r.IntN(2) == 0 {
					rules = append(rules, rule)
					text += fmt.Sprintf("r%d(X, Y) :- r%d(X, Z), r%d(Z, Y).\n", rule[0], rule[1], rule[2])
				}
			}
			saturate(&relations, rules)
			solver := newSolver(t, load(t, text), options)
			for _, query := range r.Perm(18) {
				var want []string
				for b, holds := range relations[query/6][query%6] {
					if holds {
						want = append(want, fmt.Sprint("Y=", b))
					}
				}
				answers, err := solve(t.Context(), t, solver, fmt.Sprintf("r%d(%d, Y)", query/6, query%6))
				got := slices.Sorted(slices.Values(strings.Fields(strings.ReplaceAll(answers, ";", ""))))
				if err != nil || !slices.Equal(got, want) {
					t.Fatalf("%sr%d(%d, Y): got %v, %v; want %v", text, query/6, query%6, got, err, want)
				}
			}
		}
	})
}

func saturate(relations *[3]relation, rules [][3]int) {
	for before := [3]relation{}; before != *relations; {
		before = *relations
		for _, rule := range rules {
			for i := range 6 * 6 * 6 {
				if x, y, z := i/36, i/6%6, i%6; before[rule[1]][x][z] && before[rule[2]][z][y] {
					relations[rule[0]][x][y] = true
				}
			}
		}
	}
}
