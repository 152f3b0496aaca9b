// Package chart is a packed CKY parser for any set of combinator templates.
//
// A cell holds each category once, with every way to make it. Cells are indexed
// by what each rule compares in its two operands, so only likely pairs are
// tried. The time is cubic while cells stay small; composition of degree 2 can
// fill them with exponentially many categories, which the package vsw avoids.
package chart

import (
	"slices"

	"github.com/vorfeld/vorfeld/internal/ccg/category"
	"github.com/vorfeld/vorfeld/internal/ccg/combinator"
	"github.com/vorfeld/vorfeld/internal/ccg/forest"
)

// What the parts of a chart take in memory, in bytes.
const (
	categoryBytes = 700
	itemBytes     = 100
	edgeBytes     = 40
)

type chart struct {
	forest.Sentence
	rules *combinator.Set
	meter *forest.Meter

	// An edge's label is the index of its rule or, without tails, of its entry.
	// Entries are numbered through the sentence.
	store      forest.Store
	keepsEdges bool
	items      []*kind // by Node
	kinds      map[category.Category]*kind
	cells      [][]*cell // by start and length - 1; nil if empty
	functors   []category.Category

	longestSecondary int

	// The cell being filled, with the words on either side of it.
	open          []forest.Node
	before, after int
}

// A kind is a category with what has been worked out about it.
type kind struct {
	category category.Category
	keys     [2][]uint64 // as a rule's first operand and as its last
	middle   bool        // it may be the second of three operands
	changes  []change    // what unary rules make of it

	before, after int         // the words that it needs on either side
	latest        forest.Node // its newest item that no unary rule made
}

// Recognize says whether the sentence has a derivation.
func Recognize(m *forest.Meter, rules *combinator.Set, s forest.Sentence) (bool, error) {
	c := &chart{Sentence: s, rules: rules, meter: m}
	return len(c.fill()) > 0, m.Err()
}

// Parse gives the sentence's forest, or nil if it has no derivation.
func Parse(m *forest.Meter, rules *combinator.Set, s forest.Sentence, normalForm bool) (*forest.Forest, error) {
	c := &chart{Sentence: s, rules: rules, meter: m, keepsEdges: true}
	roots := c.fill()
	if normalForm {
		c.normalize(roots)
	}
	for _, root := range roots {
		c.store.Tally(m, root)
	}
	if len(roots) == 0 || m.Err() != nil {
		return nil, m.Err()
	}
	return c.forest(roots), nil
}

// fill returns the items that span the sentence and meet a goal.
func (c *chart) fill() (roots []forest.Node) {
	n := len(c.Words)
	c.items, c.kinds, c.cells = []*kind{nil}, map[category.Category]*kind{}, make([][]*cell, n)
	c.findFunctors()
	c.findBound()
	entries := int32(0)
	for i, word := range c.Words {
		c.cells[i] = make([]*cell, n-i)
		c.openCell(i, i+1)
		for _, entry := range word {
			c.add(entry.Category, forest.Edge{Label: entries})
			entries++
		}
		c.cells[i][0] = c.close()
	}
	for length := 2; length <= n && c.meter.Err() == nil; length++ {
		for start := 0; start+length <= n && c.meter.Step(); start++ {
			c.openCell(start, start+length)
			c.fillCell(start, start+length)
			c.cells[start][length-1] = c.close()
		}
	}
	for _, item := range c.open {
		if c.IsGoal(c.rules, c.items[item].category) {
			roots = append(roots, item)
		}
	}
	return roots
}

func (c *chart) openCell(start, end int) {
	c.open, c.before, c.after = c.open[:0], start, len(c.Words)-end
}

func (c *chart) cell(start, end int) *cell { return c.cells[start][end-start-1] }

func (c *chart) fillCell(start, end int) {
	ternary := len(c.rules.RulesWith(3)) > 0
	for split := start + 1; split < end; split++ {
		left := c.cell(start, split)
		if left == nil {
			continue
		}
		c.join(left, 0, c.cell(split, end))
		for second := split + 1; ternary && second < end && c.meter.Step(); second++ {
			if middle := c.cell(split, second); middle != nil {
				for _, item := range middle.middles {
					c.join(left, item, c.cell(second, end))
				}
			}
		}
	}
}

// try applies one rule, with a middle operand unless that is 0.
func (c *chart) try(rule int32, first, middle, last forest.Node) {
	c.meter.Attempts++
	edge := forest.Edge{Label: rule, Tails: [3]forest.Node{first, last}}
	var results []combinator.Result
	if middle == 0 {
		results = c.rules.Combine(c.items[first].category, c.items[last].category)
	} else {
		edge.Tails = [3]forest.Node{first, middle, last}
		results = c.rules.Combine(c.items[first].category, c.items[middle].category, c.items[last].category)
	}
	for _, result := range results {
		if result.Rule.Index == int(rule) {
			c.add(result.Category, edge)
		}
	}
}

// add packs an edge into the open cell.
func (c *chart) add(made category.Category, edge forest.Edge) {
	k := c.kindOf(made)
	if k.before > c.before || k.after > c.after {
		return
	}
	if len(c.open) == 0 || k.latest < c.open[0] {
		k.latest = c.newItem(k)
		c.open = append(c.open, k.latest)
	}
	c.addEdge(k.latest, edge)
}

func (c *chart) newItem(k *kind) forest.Node {
	c.meter.Entries++
	c.meter.Spend(itemBytes)
	c.items = append(c.items, k)
	return c.store.NewNode()
}

func (c *chart) addEdge(item forest.Node, edge forest.Edge) {
	if c.keepsEdges {
		c.meter.Spend(edgeBytes)
		c.store.Add(item, edge)
	}
}

func (c *chart) kindOf(made category.Category) *kind {
	k := c.kinds[made]
	if k == nil {
		k = &kind{category: made}
		c.kinds[made] = k
		c.meter.Spend(categoryBytes + 8*made.Size())
		k.before, k.after = c.wordsNeeded(made)
		c.findKeys(k)
		k.changes = c.changesOf(made)
	}
	return k
}

func (c *chart) forest(roots []forest.Node) *forest.Forest {
	entries := slices.Concat(c.Words...)
	var tree func(*forest.Proof) *forest.Tree
	tree = func(p *forest.Proof) *forest.Tree {
		t := &forest.Tree{Category: c.items[p.Node].category}
		if len(p.Parts) == 0 {
			t.Meaning = entries[p.Label].Meaning
			return t
		}
		t.Rule = c.rules.Rules()[p.Label]
		for _, part := range p.Parts {
			t.Daughters = append(t.Daughters, tree(part))
		}
		return t
	}
	return &forest.Forest{Graph: &c.store, Roots: roots, Tree: tree}
}
