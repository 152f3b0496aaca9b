package format

// CCGbank's AUTO format (Hockenmaier and Steedman 2005): a line that names the
// sentence, and a line with its derivation.

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
)

var autoText = strings.NewReplacer("(", "-LRB-", ")", "-RRB-", "<", "-LAB-", ">", "-RAB-")

func appendAuto(dst []byte, s *sentence) ([]byte, error) {
	return s.appendAnalyses(dst, func(dst []byte, r reading) ([]byte, error) {
		dst = fmt.Appendf(dst, "ID=%s PARSER=VORFELD NUMPARSE=", s.name(r))
		switch {
		case r.rank == 0:
			return fmt.Appendf(dst, "0 STATUS=%s\n\n", s.Result.Status), nil
		case len(r.Supertags) == 0:
			return nil, cannotHold("a tree without CCG categories: use discbracket or export")
		case !s.isProof(r):
			return nil, cannotHold("a tree with gaps or crossing branches: use discbracket or export")
		}
		return endLine(appendAutoNode(append(dst, "1\n"...), r.Tree, r.Words)), nil
	})
}

func appendAutoNode(dst []byte, t *derivation.Tree, words []derivation.Word) []byte {
	category := treebankLabel(t)
	if len(t.Children) == 0 {
		tag := autoText.Replace(field(cmp.Or(at(words, t.Position).POS, "XX")))
		return fmt.Appendf(dst, "(<L %s %s %[2]s %s %[1]s>) ", category, tag, autoText.Replace(field(t.Word)))
	}
	dst = fmt.Appendf(dst, "(<T %s %d %d> ", category, max(headIndex(t), 0), len(t.Children))
	for _, child := range t.Children {
		dst = appendAutoNode(dst, child, words)
	}
	return append(dst, ") "...)
}
