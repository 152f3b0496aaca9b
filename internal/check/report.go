// Package check finds the entries and rules of an HPSG grammar that can never
// apply, and writes out mistakes with their lines.
package check

import (
	"cmp"
	"io/fs"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"

	"github.com/vorfeld/vorfeld/internal/source"
	"github.com/vorfeld/vorfeld/internal/textfile"
)

// Sorted puts mistakes in the order of the text, each once and with its line.
// It looks for a file in files, and then on the disk.
func Sorted(files fs.FS, mistakes source.Errors) source.Errors {
	texts := map[string][]string{}
	for _, m := range mistakes {
		if _, known := texts[m.File]; !known {
			texts[m.File] = readLines(files, m.File)
		}
		if lines := texts[m.File]; m.Text == "" && 1 <= m.Line && m.Line <= len(lines) {
			m.Text = lines[m.Line-1]
		}
	}
	slices.SortStableFunc(mistakes, func(a, b *source.Error) int {
		return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line, a.Column-b.Column)
	})
	return slices.CompactFunc(mistakes, func(a, b *source.Error) bool { return *a == *b })
}

func readLines(files fs.FS, name string) []string {
	var data []byte
	if files != nil {
		data, _ = fs.ReadFile(files, name)
	}
	if info, err := os.Stat(name); data == nil && err == nil && info.Mode().IsRegular() {
		data, _ = os.ReadFile(name)
	}
	text, _ := textfile.Decode(data)
	return strings.Split(text, "\n")
}

// reach is the number of characters shown on each side of a mistake.
const reach = 100

// Show writes a mistake, its line, and a mark under its column.
func Show(m *source.Error) string {
	text := printable(m.Error()) + "\n"
	line := []rune(printable(m.Text))
	if strings.TrimSpace(string(line)) == "" {
		return text
	}
	column := min(max(m.Column-1, 0), len(line))
	before, after := line[max(0, column-reach):column], line[column:min(len(line), column+reach)]
	text += "    " + string(before) + string(after) + "\n"
	if m.Column > 0 {
		text += "    " + strings.Repeat(" ", new(runewidth.Condition).StringWidth(string(before))) + "^\n"
	}
	return text
}

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
