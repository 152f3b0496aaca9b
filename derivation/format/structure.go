package format

import (
	"strconv"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
)

// Structure draws a feature structure as a matrix in text, with no line break
// at the end. A shared value is marked #1 wherever it occurs.
func Structure(s *derivation.Structure) string {
	return strings.Join(structureLines(s), "\n")
}

func isList(s *derivation.Structure) bool {
	return s.Type == "list" && len(s.Features) == 0
}

func structureLines(s *derivation.Structure) []string {
	if s == nil {
		return []string{"_"}
	}
	var lines []string
	switch {
	case isList(s):
		lines = listLines(s)
	case len(s.Features) > 0:
		lines = matrixLines(s)
	case s.Type != "":
		lines = []string{plain(s.Type)}
	case s.Tag > 0:
		return []string{"#" + strconv.Itoa(s.Tag)}
	default:
		return []string{"_"}
	}
	if s.Tag > 0 {
		return hang("#"+strconv.Itoa(s.Tag)+" ", lines)
	}
	return lines
}

func matrixLines(s *derivation.Structure) []string {
	var lines []string
	if s.Type != "" {
		lines = append(lines, plain(s.Type))
	}
	names := 0
	for _, f := range s.Features {
		names = max(names, width(featureName(f)))
	}
	for _, f := range s.Features {
		lines = append(lines, hang(padded(featureName(f), names+1), structureLines(f.Value))...)
	}
	widest := 0
	for _, line := range lines {
		widest = max(widest, width(line))
	}
	for i, line := range lines {
		left, right := "⎢", "⎥"
		switch {
		case len(lines) == 1:
			left, right = "[", "]"
		case i == 0:
			left, right = "⎡", "⎤"
		case i == len(lines)-1:
			left, right = "⎣", "⎦"
		}
		lines[i] = left + padded(line, widest) + right
	}
	return lines
}

func featureName(f derivation.Feature) string {
	return strings.ToUpper(plain(f.Name))
}

// listLines keeps a list of one-line values on one line, and stacks any other.
func listLines(s *derivation.Structure) []string {
	var lines []string
	for i, item := range s.Items {
		lines = append(lines, structureLines(item)...)
		if i < len(s.Items)-1 {
			lines[len(lines)-1] += ","
		}
	}
	values := len(s.Items)
	if s.Tail != nil {
		lines = append(lines, hang("| ", structureLines(s.Tail))...)
		values++
	}
	if len(lines) == values {
		return []string{"⟨" + strings.Join(lines, " ") + "⟩"}
	}
	lines[len(lines)-1] += "⟩"
	return hang("⟨", lines)
}

// hang puts a label before the first line, and indents the others to match.
func hang(label string, lines []string) []string {
	blank := padded("", width(label))
	for i := range lines {
		lines[i], label = label+lines[i], blank
	}
	return lines
}

func padded(text string, cells int) string {
	return text + strings.Repeat(" ", max(0, cells-width(text)))
}
