package format

// The words stand in the order of the sentence and the branches cross where
// they must, as in the NEGRA and TIGER treebanks. No branch runs through a
// label: a continuous phrase is centred over columns that are all its own, a
// discontinuous one stands straight above one of its daughters, and a phrase
// rises until its branches have a stretch of a level to themselves. Columns
// start as narrow as their words, and grow where a label lacks room.

import (
	"slices"

	"github.com/vorfeld/vorfeld/derivation"
)

const (
	levelHeight   = 52
	cornerRadius  = 8
	columnPadding = 16
	columnGrowth  = 8
	labelPadding  = 6
)

type treeLayout struct {
	yield yield
	// edges[p-1] and edges[p] bound the column of the token at position p.
	edges  []int
	places map[*derivation.Tree]place
	// levels holds the stretches taken on each level; the leaves are level 0.
	levels [][]stretch
	// marks holds what stands on each level: its labels, and the branches that pass it.
	marks map[int][]stretch
}

type (
	place   struct{ x, level int }
	stretch struct{ left, right int }
)

// fit lays out a tree, or just the words, over columns of at least these widths.
func fit(root *derivation.Tree, columns []int) *treeLayout {
	for {
		if l := layOut(root, columns); !l.widen(columns) {
			return l
		}
	}
}

func layOut(root *derivation.Tree, columns []int) *treeLayout {
	l := &treeLayout{edges: []int{0}, places: map[*derivation.Tree]place{}, levels: make([][]stretch, 1), marks: map[int][]stretch{}}
	for i, column := range columns {
		l.edges = append(l.edges, l.edges[i]+column+columnPadding)
	}
	if root != nil {
		l.yield = yieldOf(root)
		l.place(root)
	}
	return l
}

// widen grows the columns between marks that touch each other or the border,
// and says whether any grew. None needs to be wider than the widest label.
func (l *treeLayout) widen(columns []int) (grown bool) {
	crowded, widest := make([]bool, len(columns)), 0
	right := l.edges[len(columns)] + svgMargin
	for _, marks := range l.marks {
		marks = append(marks, stretch{-svgMargin, -svgMargin}, stretch{right, right})
		slices.SortFunc(marks, func(a, b stretch) int { return a.middle() - b.middle() })
		for i, mark := range marks[1:] {
			widest = max(widest, mark.right-mark.left)
			if marks[i].right+labelPadding > mark.left {
				first, _ := slices.BinarySearch(l.edges, marks[i].middle()+1)
				for c := max(first-1, 0); c < len(columns) && l.edges[c] < mark.middle(); c++ {
					crowded[c] = true
				}
			}
		}
	}
	for c := range columns {
		if crowded[c] && columns[c] < widest {
			columns[c], grown = columns[c]+columnGrowth, true
		}
	}
	return grown
}

func (s stretch) middle() int { return (s.left + s.right) / 2 }

func nodeWidth(t *derivation.Tree) int {
	return max(textWidth(t.Label, labelSize), textWidth(t.Rule, noteSize))
}

func (l *treeLayout) centre(position int) int {
	return (at(l.edges, position) + at(l.edges, position+1)) / 2
}

// baseline is where the labels of a level stand.
func (l *treeLayout) baseline(level int) int {
	return labelSize + (len(l.levels)-1-level)*levelHeight
}

func (l *treeLayout) place(t *derivation.Tree) place {
	if len(t.Children) == 0 {
		l.places[t] = place{l.centre(t.Position), 0}
		return l.places[t]
	}
	var p place
	var xs []int
	for _, child := range t.Children {
		below := l.place(child)
		p.level, xs = max(p.level, below.level+1), append(xs, below.x)
	}
	taken := stretch{slices.Min(xs), slices.Max(xs)}
	p.x = taken.middle()
	if l.yield.discontinuous(t) {
		p.x = xs[max(headIndex(t), 0)]
	}
	overlaps := func(other stretch) bool { return other.left <= taken.right && taken.left <= other.right }
	for p.level < len(l.levels) && slices.ContainsFunc(l.levels[p.level], overlaps) {
		p.level++
	}
	if p.level == len(l.levels) {
		l.levels = append(l.levels, nil)
	}
	l.levels[p.level] = append(l.levels[p.level], taken)
	l.places[t] = p
	half := nodeWidth(t) / 2
	l.marks[p.level] = append(l.marks[p.level], stretch{p.x - half, p.x + half})
	for _, child := range t.Children {
		below := l.places[child]
		for level := below.level + 1; level < p.level; level++ {
			l.marks[level] = append(l.marks[level], stretch{below.x, below.x})
		}
	}
	return p
}
