package format

import (
	"context"
	"math/big"
	"strconv"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
)

// A sentence is one answer during one call of Append.
type sentence struct {
	Answer
	Options
	ctx context.Context
}

// A reading is a derivation with its rank, counted from 1.
type reading struct {
	*derivation.Derivation
	rank int
}

// appendReadings calls appendOne for each derivation that is to be written,
// and says how many there were. It unpacks no more than that.
func (s *sentence) appendReadings(dst []byte, appendOne func([]byte, reading) ([]byte, error)) ([]byte, int, error) {
	if s.Result.Forest == nil || s.MaxReadings == 0 || s.Recognize {
		return dst, 0, nil
	}
	rank := 0
	for d, err := range s.Result.Forest.Derivations(s.ctx) {
		if err != nil {
			return nil, 0, err
		}
		rank++
		if dst, err = appendOne(dst, reading{d, rank}); err != nil {
			return nil, 0, err
		}
		if rank == s.MaxReadings {
			break
		}
		if err := s.ctx.Err(); err != nil {
			return nil, 0, err
		}
	}
	return dst, rank, nil
}

// counted says whether the number of readings is known.
func (s *sentence) counted() bool {
	return !s.Recognize && (s.Result.Status != derivation.Limit || s.Result.Forest != nil)
}

// appendVerdict sums the result up in a phrase, on one line.
func (s *sentence) appendVerdict(dst []byte) []byte {
	switch result := s.Result; {
	case result.Status == derivation.UnknownWord:
		dst = append(dst, "unknown word"...)
		if len(result.Unknown) > 1 {
			dst = append(dst, 's')
		}
		return appendPlain(append(dst, ": "...), strings.Join(result.Unknown, ", "))
	case result.Status == derivation.Limit:
		return appendPlain(append(dst, "limit reached: "...), result.Reason)
	case result.Status != derivation.Parsed || result.Forest == nil || s.Recognize:
		return append(dst, result.Status...)
	}
	count := s.Result.Readings()
	if count.IsInt64() && count.Int64() == 1 {
		return append(dst, "1 reading"...)
	}
	return append(appendBig(dst, count), " readings"...)
}

// token is the word at a position, or empty where there is none.
func (s *sentence) token(position int) string {
	return at(s.Result.Tokens, position)
}

// at is the element for the token at a position, or the zero value.
func at[T any](perToken []T, position int) (element T) {
	if position < 1 || position > len(perToken) {
		return element
	}
	return perToken[position-1]
}

func appendInt(dst []byte, n int) []byte {
	return strconv.AppendInt(dst, int64(n), 10)
}

func appendBig(dst []byte, n *big.Int) []byte {
	if n.IsInt64() {
		return strconv.AppendInt(dst, n.Int64(), 10)
	}
	return n.Append(dst, 10)
}

// A span is the first and last token under a node, and how many it covers.
type span struct{ first, last, size int }

func spanOf(t *derivation.Tree) span {
	if len(t.Children) == 0 {
		return span{t.Position, t.Position, 1}
	}
	whole := spanOf(t.Children[0])
	for _, child := range t.Children[1:] {
		part := spanOf(child)
		whole = span{min(whole.first, part.first), max(whole.last, part.last), whole.size + part.size}
	}
	return whole
}

// A yield tells which tokens a tree holds. Punctuation may stand outside the
// tree, and does not make the phrase around it discontinuous.
type yield struct {
	// before[p] counts the tree's tokens before position p.
	before []int
}

func yieldOf(root *derivation.Tree, buffer []int) yield {
	before := append(buffer[:0], make([]int, spanOf(root).last+2)...)
	markLeaves(root, before)
	for p := 1; p < len(before); p++ {
		before[p] += before[p-1]
	}
	return yield{before}
}

func markLeaves(t *derivation.Tree, before []int) {
	if len(t.Children) == 0 {
		before[t.Position+1] = 1
	}
	for _, child := range t.Children {
		markLeaves(child, before)
	}
}

// between counts the tree's tokens from first to last.
func (y yield) between(first, last int) int {
	return y.before[last+1] - y.before[first]
}

func (y yield) discontinuous(t *derivation.Tree) bool {
	s := spanOf(t)
	return y.between(s.first, s.last) > s.size
}

// crossing says whether any phrase at or under t is discontinuous.
func (y yield) crossing(t *derivation.Tree) bool {
	for _, child := range t.Children {
		if y.crossing(child) {
			return true
		}
	}
	return y.discontinuous(t)
}

// A fieldRun is adjacent tokens in one topological field.
type fieldRun struct {
	field       string
	first, last int
}

func appendFieldRuns(runs []fieldRun, fields []string) []fieldRun {
	for i, field := range fields {
		if i > 0 && field == fields[i-1] {
			runs[len(runs)-1].last++
		} else {
			runs = append(runs, fieldRun{field, i + 1, i + 1})
		}
	}
	return runs
}
