package benchmark

import (
	"testing"
	"time"
)

func TestOnlyCKYGrowsExponentially(t *testing.T) {
	samples, err := Growth(t.Context(), 15, time.Hour)
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range GrowthPlot(samples).Series {
		// From 13 words to 15, n⁶ grows by less than 2.4.
		factor := line.Points[5].Y / line.Points[4].Y
		if exponential := factor > 2.4; exponential != (line.Name == "CKY") {
			t.Errorf("%s grows by %.2f", line.Name, factor)
		}
	}
}
