// Package heap holds terms as tagged machine words in one slice, with a trail
// that undoes their bindings. It has no pointers for Go's collector to follow;
// backtracking is what frees it.
package heap

// A Cell is a tag in the low three bits, and a value or an address above them.
type Cell uint64

// The tags. An unbound variable is a cell that holds its own address.
const (
	Ref     Cell = iota
	Watched      // a variable; the next cell lists the goals that sleep on it
	Struct       // the address of a functor, which its arguments follow
	Atom         // a symbol
	Int          // an integer of 61 bits
	Boxed        // a symbol for a float, a longer integer or a longer code
	Code         // a set of positions below CodeBits
	Functor      // a symbol and an arity
)

// CodeBits is how many positions fit into a Code cell.
const CodeBits = 61

// MaxArity bounds the arguments of a term.
const MaxArity = 1 << 24

// Tag is the kind of a cell.
func (c Cell) Tag() Cell { return c & 7 }

// IsVar reports whether a dereferenced cell is unbound.
func (c Cell) IsVar() bool { return c&6 == 0 }

// Index is the address or symbol number in a cell.
func (c Cell) Index() int { return int(c >> 3) }

// Int is the value of an Int cell.
func (c Cell) Int() int64 { return int64(c) >> 3 }

// Tagged makes a cell.
func Tagged(tag Cell, index int) Cell { return Cell(index)<<3 | tag }

// Small makes an Int cell of a number that Fits.
func Small[N int | int64](n N) Cell { return Cell(n)<<3 | Int }

// Fits reports whether an Int cell can hold n.
func Fits(n int64) bool { return n<<3>>3 == n }

// FunctorOf joins a name and an arity. The arity is split around the name, so
// that usual functors fit into the 32-bit words of a Record.
func FunctorOf(name Cell, arity int) Cell {
	return Cell(arity>>8)<<40 | name>>3<<11 | Cell(arity&255)<<3 | Functor
}

// Arity is that of a Functor cell.
func (c Cell) Arity() int { return int(c>>3&255 | c>>40<<8) }

// Name is the atom of a Functor cell.
func (c Cell) Name() Cell { return c&(1<<40-1)>>11<<3 | Atom }

// Every table of symbols starts with these.
const (
	Nil  = 0<<3 | Atom
	Cons = 1<<11 | 2<<3 | Functor
	Pair = 2<<11 | 2<<3 | Functor
)
