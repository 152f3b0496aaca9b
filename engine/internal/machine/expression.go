package machine

import (
	"github.com/vorfeld/vorfeld/engine/internal/heap"
	"github.com/vorfeld/vorfeld/engine/term"
)

// An expression is the short cut for arithmetic on small integers. Whatever it
// cannot do, errors included, is left to evaluate.
type expression struct {
	operator    byte // 0 for a slot, 1 for a constant
	value       int64
	left, right *expression
}

var quickOperators = map[term.Atom]byte{"+": '+', "-": '-', "*": '*', "//": '/', "mod": '%', `/\`: '&', `\/`: '|'}

// expression is nil for a term that has no short cut.
func (c *compiler) expression(t term.Term) *expression {
	switch t := t.(type) {
	case term.Var:
		if c.seen[t] {
			return &expression{value: int64(c.slots[t])}
		}
	case term.Int:
		if heap.Fits(int64(t)) {
			return &expression{operator: 1, value: int64(t)}
		}
	case *term.Compound:
		if operator, ok := quickOperators[t.Functor]; ok && len(t.Args) == 2 {
			if left, right := c.expression(t.Args[0]), c.expression(t.Args[1]); left != nil && right != nil {
				return &expression{operator: operator, left: left, right: right}
			}
		}
	}
	return nil
}

func (m *Machine) quickly(e *expression, slots []cell) (n int64, ok bool) {
	switch {
	case e == nil:
		return 0, false
	case e.operator == 0:
		c := m.Deref(slots[e.value])
		return c.Int(), c.Tag() == heap.Int
	case e.operator == 1:
		return e.value, true
	}
	a, ok := m.quickly(e.left, slots)
	b, alsoOK := m.quickly(e.right, slots)
	switch e.operator {
	case '+':
		n = a + b
	case '-':
		n = a - b
	case '*':
		n, ok = a*b, ok && a == int64(int32(a)) && b == int64(int32(b))
	case '&':
		n = a & b
	case '|':
		n = a | b
	default:
		if a < 0 || b <= 0 {
			return 0, false
		}
		if n = a / b; e.operator == '%' {
			n = a - n*b
		}
	}
	return n, ok && alsoOK && heap.Fits(n)
}

// orders is a set of the outcomes of a comparison.
type orders uint8

const (
	less orders = 1 << iota
	equal
	greater
)

var comparisons = map[term.Atom]orders{
	"<": less, "=:=": equal, ">": greater, "=<": less | equal, ">=": greater | equal, `=\=`: less | greater,
}

func (o orders) between(a, b int64) bool {
	if a < b {
		return o&less != 0
	}
	if a > b {
		return o&greater != 0
	}
	return o&equal != 0
}
