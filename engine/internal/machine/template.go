package machine

import (
	"slices"

	"github.com/vorfeld/vorfeld/engine/internal/heap"
	"github.com/vorfeld/vorfeld/engine/term"
)

// A template is the image of a structure, ready to be copied to the heap. The
// templates of its parts are slices of the same image.
type template struct {
	cells []cell
	holes []hole
	start int  // the address that cells[0] has in the image
	flat  bool // all its arguments are holes
}

// A hole is a place for a variable of the clause.
type hole struct {
	at, slot int32
	first    bool
}

type operandKind uint8

const (
	fromSlot operandKind = iota
	fromConstant
	fromTemplate
	fromNewVariable
)

// An operand says how to make an argument.
type operand struct {
	kind     operandKind
	slot     int32
	constant cell
	template *template
}

func newTemplate(cells []cell, holes []hole, start int) template {
	flat := len(holes) == len(cells)-1 && len(holes) == cells[0].Arity()
	return template{cells, holes, start, flat}
}

func (m *Machine) instantiate(t *template, slots []cell) cell {
	at := m.Alloc(len(t.cells))
	cells := m.Cells[at:][:len(t.cells)]
	if t.flat {
		cells[0] = t.cells[0]
		for i, h := range t.holes {
			if h.first {
				slots[h.slot] = heap.Tagged(heap.Ref, at+1+i)
			}
			cells[1+i] = slots[h.slot]
		}
		return heap.Tagged(heap.Struct, at)
	}
	shift := cell(at-t.start) << 3
	for i, c := range t.cells {
		// No branch, for it would be hard to predict: the mask is all ones for an address.
		cells[i] = c + shift&cell((int64(c.Tag())-int64(heap.Atom))>>63)
	}
	for _, h := range t.holes {
		if place := &cells[int(h.at)-t.start]; h.first {
			slots[h.slot] = *place
		} else {
			*place = slots[h.slot]
		}
	}
	return heap.Tagged(heap.Struct, at)
}

func (m *Machine) operand(o *operand, slots []cell) cell {
	switch o.kind {
	case fromSlot:
		return slots[o.slot]
	case fromConstant:
		return o.constant
	case fromTemplate:
		return m.instantiate(o.template, slots)
	}
	at := m.Alloc(1)
	variable := heap.Tagged(heap.Ref, at)
	m.Cells[at], slots[o.slot] = variable, variable
	return variable
}

func (m *Machine) pass(operands []operand, slots, to []cell) {
	to = to[:len(operands)]
	for i := range operands {
		if o := &operands[i]; o.kind == fromSlot {
			to[i] = slots[o.slot]
		} else {
			to[i] = m.operand(o, slots)
		}
	}
}

func (c *compiler) operand(t term.Term) operand {
	switch t := t.(type) {
	case term.Var:
		slot, first := c.use(t)
		if first {
			return operand{kind: fromNewVariable, slot: slot}
		}
		return operand{kind: fromSlot, slot: slot}
	case *term.Compound:
		var p patternWriter
		p.structure(c, t, 0, 0)
		whole := newTemplate(p.cells, p.holes, 0)
		return operand{kind: fromTemplate, template: &whole}
	}
	return operand{kind: fromConstant, constant: c.symbols.Constant(t)}
}

func (c *compiler) operands(args []term.Term) []operand {
	operands := make([]operand, len(args))
	for i, arg := range args {
		operands[i] = c.operand(arg)
	}
	return operands
}

// A move copies a slot.
type move struct{ to, from int32 }

// movesFor passes the arguments of a last call within its frame, if they are all
// in slots and no move overwrites one that a later move needs.
func movesFor(args []operand) (moves []move, ok bool) {
	for i, arg := range args {
		overwritten := slices.ContainsFunc(moves, func(earlier move) bool { return earlier.to == arg.slot })
		if arg.kind != fromSlot || overwritten {
			return nil, false
		}
		if arg.slot != int32(i) {
			moves = append(moves, move{int32(i), arg.slot})
		}
	}
	return moves, true
}
