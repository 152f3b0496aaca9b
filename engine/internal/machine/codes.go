package machine

import (
	"math/bits"

	"github.com/bits-and-blooms/bitset"

	"github.com/vorfeld/vorfeld/engine/internal/heap"
	"github.com/vorfeld/vorfeld/engine/term"
)

// maxPosition bounds the positions in a code.
const maxPosition = 1 << 24

func (m *Machine) set(c cell) *bitset.BitSet {
	if !m.IsCode(c) {
		m.wrongType("code", c)
	}
	set := m.Value(c).(term.Code).Bits()
	m.Spend(len(set.Words()))
	return set
}

func (m *Machine) code(set *bitset.BitSet) cell { return m.Constant(term.CodeOf(set)) }

func (m *Machine) position(c cell) uint {
	n := m.natural(m.bound(c))
	if n > maxPosition {
		m.wrongValue("position", c)
	}
	return uint(n)
}

// A setOperation has a short cut for codes that fit into their cells.
type setOperation struct {
	short func(a, b cell) cell
	long  func(a, b *bitset.BitSet) *bitset.BitSet
}

var (
	union        = setOperation{func(a, b cell) cell { return a | b }, (*bitset.BitSet).Union}
	intersection = setOperation{func(a, b cell) cell { return a & b }, (*bitset.BitSet).Intersection}
	difference   = setOperation{func(a, b cell) cell { return a &^ b }, (*bitset.BitSet).Difference}
)

func (op setOperation) of(m *Machine, a, b cell) cell {
	if a.Tag() == heap.Code && b.Tag() == heap.Code {
		return op.short(a, b) | heap.Code
	}
	return m.code(op.long(m.set(a), m.set(b)))
}

// extent is the first position, the one after the last, and how many there are.
func (m *Machine) extent(c cell) (first, end, count int) {
	if word := uint64(c >> 3); c.Tag() == heap.Code {
		return bits.TrailingZeros64(word), bits.Len64(word), bits.OnesCount64(word)
	}
	set := m.set(c)
	lowest, _ := set.NextSet(0)
	highest, _ := set.PreviousSet(set.Len() - 1)
	return int(lowest), int(highest) + 1, int(set.Count())
}

// before compares first positions. An empty code is before nothing, and nothing is before it.
func (m *Machine) before(a, b cell) bool {
	first, _, count := m.extent(a)
	other, _, otherCount := m.extent(b)
	return count > 0 && otherCount > 0 && first < other
}

func codeBuiltins(define definer) {
	const empty = heap.Code
	define("code_empty", 1, func(m *Machine, a []cell) bool { return m.Unify(a[0], empty) })
	define("code_position", 2, func(m *Machine, a []cell) bool {
		if !a[0].IsVar() {
			return m.Unify(a[1], m.code(new(bitset.BitSet).Set(m.position(a[0]))))
		}
		first, _, count := m.extent(a[1])
		return count == 1 && m.Unify(a[0], heap.Small(first))
	})
	define("code_range", 3, func(m *Machine, a []cell) bool {
		return m.Unify(a[2], m.code(new(bitset.BitSet).FlipRange(m.position(a[0]), m.position(a[1]))))
	})
	for name, op := range map[string]setOperation{"union": union, "intersection": intersection, "difference": difference} {
		define("code_"+name, 3, func(m *Machine, a []cell) bool { return m.Unify(a[2], op.of(m, a[0], a[1])) })
	}
	define("code_disjoint", 2, func(m *Machine, a []cell) bool { return intersection.of(m, a[0], a[1]) == empty })
	define("code_subset", 2, func(m *Machine, a []cell) bool { return difference.of(m, a[0], a[1]) == empty })
	define("code_contiguous", 1, func(m *Machine, a []cell) bool {
		first, end, count := m.extent(a[0])
		return count == 0 || count == end-first
	})
	define("code_bounds", 3, func(m *Machine, a []cell) bool {
		first, end, count := m.extent(a[0])
		return count > 0 && m.Unify(a[1], heap.Small(first)) && m.Unify(a[2], heap.Small(end))
	})
	define("code_first_gap", 2, func(m *Machine, a []cell) bool {
		first, end, count := m.extent(a[0])
		if count == 0 || count == end-first {
			return false
		}
		gap, _ := m.set(a[0]).NextClear(uint(first))
		return m.Unify(a[1], heap.Small(int(gap)))
	})
	define("code_positions", 2, codePositions)
	define("code_before", 2, func(m *Machine, a []cell) bool { return m.before(a[0], a[1]) })
	define("code_before", 3, func(m *Machine, a []cell) bool { return m.Unify(a[2], m.boolean(m.before(a[0], a[1]))) })
}

func codePositions(m *Machine, a []cell) bool {
	if a[0].IsVar() {
		var set bitset.BitSet
		for _, item := range m.items(a[1]) {
			set.Set(m.position(item))
		}
		return m.Unify(a[0], m.code(&set))
	}
	var positions []cell
	for position := range m.set(a[0]).EachSet() {
		positions = append(positions, heap.Small(int(position)))
	}
	return m.Unify(a[1], m.List(positions, heap.Nil))
}
