package format

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
)

// randomTree joins any two phrases, so its branches cross, until one is left.
func randomTree(random *rand.Rand, words int) *derivation.Tree {
	var trees []*derivation.Tree
	for i := range words {
		trees = append(trees, &derivation.Tree{Position: i + 1})
	}
	for len(trees) > 1 {
		i := random.IntN(len(trees) - 1)
		j := i + 1 + random.IntN(min(len(trees)-i-1, 2))
		trees[j].Head = random.IntN(2) == 0
		trees[i] = &derivation.Tree{Rule: strings.Repeat("x", random.IntN(24)), Children: []*derivation.Tree{trees[i], trees[j]}}
		trees = slices.Delete(trees, j, j+1)
	}
	return trees[0]
}

func TestLabelsHaveRoom(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 500 {
		columns := make([]int, 1+random.IntN(12))
		root := randomTree(random, len(columns))
		l := fit(root, columns)
		for node, p := range l.places {
			half := nodeWidth(node) / 2
			if p.x-half < -svgMargin || p.x+half > l.edges[len(columns)]+svgMargin {
				t.Fatalf("tree %d: a label leaves the picture", round)
			}
			for other, q := range l.places {
				if other != node && q.level == p.level && max(p.x-q.x, q.x-p.x) < half+nodeWidth(other)/2 {
					t.Fatalf("tree %d: two labels overlap", round)
				}
				for _, child := range other.Children {
					if below := l.places[child]; below.level < p.level && p.level < q.level && max(p.x-below.x, below.x-p.x) < half {
						t.Fatalf("tree %d: a branch runs through a label", round)
					}
				}
			}
		}
	}
}
