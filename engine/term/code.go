package term

import (
	"encoding/binary"
	"strconv"
	"strings"

	"github.com/bits-and-blooms/bitset"
)

// A Code is an immutable set of input positions, counted from 0. Equal sets
// are equal under ==, and the zero Code is the empty set.
type Code struct {
	// words holds the set's 64-bit words, without zero words at the end.
	words string
}

func (Code) isTerm() {}

// NewCode is the set of the given positions. It ignores negative ones.
func NewCode(positions ...int) Code {
	var set bitset.BitSet
	for _, p := range positions {
		if p >= 0 {
			set.Set(uint(p))
		}
	}
	return CodeOf(&set)
}

// CodeOf is the set of the bits that are set.
func CodeOf(set *bitset.BitSet) Code {
	words := set.Words()
	for len(words) > 0 && words[len(words)-1] == 0 {
		words = words[:len(words)-1]
	}
	data := make([]byte, 0, 32)
	for _, w := range words {
		data = binary.LittleEndian.AppendUint64(data, w)
	}
	return Code{string(data)}
}

// Bits is a copy of the set that the caller may change.
func (c Code) Bits() *bitset.BitSet {
	words := make([]uint64, len(c.words)/8)
	for i := range words {
		words[i] = binary.LittleEndian.Uint64([]byte(c.words[8*i : 8*i+8]))
	}
	return bitset.From(words)
}

// Positions lists the set in ascending order.
func (c Code) Positions() []int {
	var positions []int
	for p := range c.Bits().EachSet() {
		positions = append(positions, int(p))
	}
	return positions
}

// Has reports whether the set holds a position.
func (c Code) Has(position int) bool {
	return position >= 0 && position/8 < len(c.words) && c.words[position/8]>>(position%8)&1 != 0
}

// String shows the set as in <0,1,4>.
func (c Code) String() string {
	var parts []string
	for _, p := range c.Positions() {
		parts = append(parts, strconv.Itoa(p))
	}
	return "<" + strings.Join(parts, ",") + ">"
}
