package chart

import (
	"cmp"
	"math"
	"slices"

	"github.com/vorfeld/vorfeld/internal/ccg/forest"
)

// A key holds a rule's index above the hash of what the rule compares. The hash
// 0 stands for a variable, which may match anything.
const hashBits = 48

// A cell is the finished items of one span.
type cell struct {
	sides   [2]index // as a rule's first operand and as its last
	middles []forest.Node
}

type index struct {
	links []link // sorted
	// filter has a bit for each key, so that most pairs of cells are dismissed at once.
	filter uint64
	open   bool // some key has the hash 0
}

type link struct {
	key  uint64
	item forest.Node
}

func (l link) rule() int32  { return int32(l.key >> hashBits) }
func (l link) isOpen() bool { return l.key<<(64-hashBits) == 0 }

func (c *chart) findKeys(k *kind) {
	for _, rule := range c.rules.Rules() {
		if rule.Operands() == 1 {
			continue
		}
		k.middle = k.middle || rule.Operands() == 3 && rule.Fits(1, k.category)
		for side, daughter := range [2]int{0, rule.Operands() - 1} {
			if !rule.Fits(daughter, k.category) {
				continue
			}
			key := uint64(rule.Index) << hashBits
			if hash, open := rule.Key(daughter, k.category); !open {
				key |= max(1, hash>>(64-hashBits))
			}
			k.keys[side] = append(k.keys[side], key)
		}
	}
}

// close applies the unary rules to the open items, and indexes all.
func (c *chart) close(start, end int) {
	if len(c.open) == 0 {
		return
	}
	for _, item := range c.open[:len(c.open):len(c.open)] {
		c.applyUnary(item, nil)
	}
	var made cell
	for side := range made.sides {
		made.sides[side] = c.indexOpen(side)
	}
	for _, item := range c.open {
		if c.items[item].middle {
			made.middles = append(made.middles, item)
		}
	}
	c.row(start)[end-1], c.cells = int32(len(c.cells)), append(c.cells, made)
}

func (c *chart) indexOpen(side int) index {
	size := 0
	for _, item := range c.open {
		size += len(c.items[item].keys[side])
	}
	c.meter.Spend(16 * size)
	if cap(c.links)-len(c.links) < size {
		c.links = make([]link, 0, max(size, min(2*cap(c.links)+256, 1<<16)))
	}
	x := index{links: c.links[len(c.links):]}
	c.links = c.links[:len(c.links)+size]
	for _, item := range c.open {
		for _, key := range c.items[item].keys[side] {
			l := link{key, item}
			x.links = append(x.links, l)
			if x.filter |= 1 << (key * 0x9e3779b97f4a7c15 >> 58); l.isOpen() {
				x.filter, x.open = math.MaxUint64, true
			}
		}
	}
	slices.SortFunc(x.links, func(a, b link) int {
		if a.key != b.key {
			return cmp.Compare(a.key, b.key)
		}
		return cmp.Compare(a.item, b.item)
	})
	return x
}

// between gives the links whose keys are from low to high.
func (x *index) between(low, high uint64) []link {
	from, to := 0, len(x.links)
	for from < to {
		if middle := (from + to) / 2; x.links[middle].key < low {
			from = middle + 1
		} else {
			to = middle
		}
	}
	for to < len(x.links) && x.links[to].key <= high {
		to++
	}
	return x.links[from:to]
}

// join tries the pairs whose keys agree, with the rules that have a middle
// operand or with those that have none.
func (c *chart) join(left *cell, middle forest.Node, right *cell) {
	few, many := &left.sides[0], &right.sides[1]
	if few.filter&many.filter == 0 {
		return
	}
	swapped := len(few.links) > len(many.links)
	if swapped {
		few, many = many, few
	}
	tryAll := func(one link, others []link) {
		for _, other := range others {
			switch {
			case !c.meter.Step():
				return
			case swapped:
				c.try(one.rule(), other.item, middle, one.item)
			default:
				c.try(one.rule(), one.item, middle, other.item)
			}
		}
	}
	for _, one := range few.links {
		open := one.key >> hashBits << hashBits
		switch {
		case (c.rules.Rules()[one.rule()].Operands() == 3) != (middle != 0):
		case !c.meter.Step():
			return
		case one.isOpen():
			tryAll(one, many.between(open, open|(1<<hashBits-1)))
		case many.open:
			tryAll(one, many.between(open, open))
			fallthrough
		default:
			tryAll(one, many.between(one.key, one.key))
		}
	}
}
