package shuffle

import (
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/grammars"
)

func TestTheDeterministicShuffleSavesCallsAsInThePaper(t *testing.T) {
	bench, err := Open("fragment", grammars.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var rows []Row
	for _, item := range append(Table1(), Growing()...) {
		row, err := bench.Measure(t.Context(), item, 0)
		if err != nil {
			t.Fatal(err)
		}
		if row.Readings.Sign() == 0 || row.Paper != nil && row.Readings.Int64() != int64(row.Paper.Readings) {
			t.Errorf("%s has %v readings", row.ID, row.Readings)
		}
		rows = append(rows, row)
	}
	if summary := Summary(rows); !strings.Contains(summary, "30 of 30") {
		t.Error(summary)
	}
	if r, _ := Correlation(rows); r < 0.7 {
		t.Errorf("r = %.2f", r)
	}
	if lines := Plot(rows).Series; len(lines[0].Points) < 10 || lines[0].Points[9].Y <= lines[1].Points[9].Y {
		t.Errorf("plot: %v", lines)
	}
}
