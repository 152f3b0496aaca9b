package machine

import (
	"github.com/vorfeld/vorfeld/engine/internal/heap"
	"github.com/vorfeld/vorfeld/engine/term"
)

// A template is the image of a structure, ready to be copied to the heap. The
// templates of its parts are slices of the same image.
type template struct {
	cells []cell
	holes []hole
	start int // the address that cells[0] has in the image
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

func (m *Machine) instantiate(t *template, slots []cell) cell {
	at := m.Alloc(len(t.cells))
	cells, shift := m.Cells[at:][:len(t.cells)], cell(at-t.start)<<3
	for i, c := range t.cells {
		if c.Tag() <= heap.Struct {
			c += shift
		}
		cells[i] = c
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
	slots[o.slot] = m.Var()
	return slots[o.slot]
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
		return operand{kind: fromTemplate, template: &template{cells: p.cells, holes: p.holes}}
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
