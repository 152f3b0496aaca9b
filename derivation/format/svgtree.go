package format

// The words stand in the order of the sentence and the branches cross where
// they must, as in the NEGRA and TIGER treebanks. No branch runs through a
// label: a continuous phrase is centred over columns that are all its own, a
// discontinuous one stands straight above one of its daughters, and a phrase
// rises until its branches have a stretch of a level to themselves.

import (
	"slices"

	"github.com/vorfeld/vorfeld/derivation"
)

const (
	levelHeight   = 52
	cornerRadius  = 8
	columnPadding = 16
)

type treeLayout struct {
	yield yield
	// edges[p-1] and edges[p] bound the column of the token at position p.
	edges  []int
	places map[*derivation.Tree]place
	// levels holds the stretches taken on each level; the leaves are level 0.
	levels [][]stretch
}

type (
	place   struct{ x, level int }
	stretch struct{ left, right int }
)

func (c *canvas) drawTree(s *sentence, r reading) {
	leaves, outside := s.leaves(r)
	l := &treeLayout{edges: []int{0}, places: map[*derivation.Tree]place{}, levels: make([][]stretch, 1)}
	widest := 0
	for t := range c.numbers {
		if len(t.Children) > 0 {
			widest = max(widest, nodeWidth(t))
		}
	}
	for i, leaf := range leaves {
		column := max(textWidth(leaf.Word, wordSize), textWidth(at(r.Fields, i+1), noteSize))
		if !slices.Contains(outside, leaf) {
			column = max(column, widest, nodeWidth(leaf))
		}
		l.edges = append(l.edges, l.edges[i]+column+columnPadding)
	}
	top := 0
	if r.Tree != nil {
		l.yield = yieldOf(r.Tree)
		l.place(r.Tree)
		c.drawBranches(l, r.Tree)
		top = l.baseline(0) + 22
	}
	c.width, c.height = l.edges[len(leaves)], top+30
	if len(r.Fields) == len(leaves) && len(leaves) > 0 {
		c.height += 18
		c.drawFields(l, r.Fields, top)
	}
	for _, leaf := range leaves {
		c.word(r, leaf, l.centre(leaf.Position), top+21)
	}
}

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
	p.x = (taken.left + taken.right) / 2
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
	return p
}

// drawBranches draws daughters before their mother, whose branches then pass over theirs.
func (c *canvas) drawBranches(l *treeLayout, t *derivation.Tree) {
	p := l.places[t]
	y := l.baseline(p.level)
	start, bar := y+6, y+25
	if t.Rule != "" {
		start += 12
	}
	colour := noteColour
	if l.yield.discontinuous(t) {
		colour = crossingColour
	}
	for _, child := range t.Children {
		c.drawBranches(l, child)
	}
	for _, child := range t.Children {
		below := l.places[child]
		end, thickness := l.baseline(below.level)-16, "1"
		if child.Head {
			thickness = "2.2"
		}
		if below.level < p.level-1 {
			c.printf(`<path d="M%d %dV%d" stroke="#fff" stroke-width="9"/>`+"\n", below.x, bar+cornerRadius, end)
		}
		turn := max(-cornerRadius, min(cornerRadius, below.x-p.x))
		c.printf(`<path d="M%d %dV%dH%dq%d 0 %[5]d %dV%d" fill="none" stroke="%s" stroke-width="%s" stroke-linejoin="round"/>`+"\n",
			p.x, start, bar, below.x-turn, turn, cornerRadius, end, colour, thickness)
	}
	if len(t.Children) == 0 && t.Rule == "" {
		c.printf(`<path d="M%d %dv14" stroke="%s" stroke-dasharray="2 2"/>`+"\n", p.x, start, noteColour)
	}
	c.node(t, p.x, y)
	c.note(p.x, y+14, t.Rule)
}

func (c *canvas) drawFields(l *treeLayout, fields []string, top int) {
	colours := fieldColours(fields)
	for _, run := range appendFieldRuns(nil, fields) {
		if run.field == "" {
			continue
		}
		left, right := l.edges[run.first-1]+2, l.edges[run.last]-2
		c.printf(`<rect class="field" data-field="%s" x="%d" y="%d" width="%d" height="46" rx="7" fill="%s"/>`+"\n",
			xmlText(run.field), left, top, right-left, colours[run.field])
		c.text((left+right)/2, top+39, noteSize, ` font-weight="bold"`, run.field)
	}
}
