package format

import (
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
)

// A proof lays a tree without crossing branches out as CCG does: the words in
// columns, and each step in the highest row below the steps that it combines.
type proof struct {
	leaves []*derivation.Tree
	rows   [][]step // each from left to right
	// starts gives each column's offset once measured, and then the end of the last.
	starts []int
}

// A step is a phrase under the columns first to last, counted from 0.
type step struct {
	*derivation.Tree
	first, last int
}

const columnGap = 2

func proofOf(root *derivation.Tree) *proof {
	p := &proof{}
	p.place(root)
	return p
}

// cellsOf is the room that a word or a step takes in text.
func cellsOf(t *derivation.Tree) int {
	if len(t.Children) == 0 {
		return max(width(t.Word), width(t.Label)) + columnGap
	}
	return max(width(t.Label), width(t.Rule)+2) + columnGap
}

// measure sets the columns so that each word and step has the room it asks for.
func (p *proof) measure(roomOf func(*derivation.Tree) int) {
	widths := make([]int, len(p.leaves))
	for i, leaf := range p.leaves {
		widths[i] = roomOf(leaf)
	}
	for _, row := range p.rows {
		for _, s := range row {
			missing := roomOf(s.Tree)
			for _, column := range widths[s.first : s.last+1] {
				missing -= column
			}
			widths[s.last] += max(0, missing)
		}
	}
	p.starts = make([]int, len(widths)+1)
	for i, column := range widths {
		p.starts[i+1] = p.starts[i] + column
	}
}

// place adds t, and returns the number of rows down to and including its own.
func (p *proof) place(t *derivation.Tree) int {
	first, row := len(p.leaves), 0
	if len(t.Children) == 0 {
		p.leaves = append(p.leaves, t)
		return 0
	}
	for _, child := range t.Children {
		row = max(row, p.place(child))
	}
	if row == len(p.rows) {
		p.rows = append(p.rows, nil)
	}
	p.rows[row] = append(p.rows[row], step{t, first, len(p.leaves) - 1})
	return row + 1
}

func (p *proof) width() int { return p.starts[len(p.leaves)] }

func (p *proof) wordRow() []step {
	words := make([]step, len(p.leaves))
	for i, leaf := range p.leaves {
		words[i] = step{leaf, i, i}
	}
	return words
}

func (p *proof) appendText(dst []byte) []byte {
	words := p.wordRow()
	label := func(s step, _ int) string { return s.Label }
	rule := func(s step, room int) string { return strings.Repeat("─", room-width(s.Rule)) + s.Rule }
	dst = p.appendLine(dst, words, func(s step, _ int) string { return s.Word })
	dst = p.appendLine(dst, words, label)
	for _, row := range p.rows {
		dst = p.appendLine(p.appendLine(dst, row, rule), row, label)
	}
	return dst
}

// appendLine centres a text under each of the steps.
func (p *proof) appendLine(dst []byte, steps []step, textOf func(s step, room int) string) []byte {
	dst = append(dst, indent...)
	offset := 0
	for _, s := range steps {
		room := p.starts[s.last+1] - p.starts[s.first] - columnGap
		text := textOf(s, room)
		start := p.starts[s.first] + (room-width(text))/2
		dst = appendPlain(appendRepeated(dst, ' ', start-offset), text)
		offset = start + width(text)
	}
	return endLine(dst)
}
