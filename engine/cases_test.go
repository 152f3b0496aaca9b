package engine_test

import (
	_ "embed"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
)

var (
	//go:embed testdata/cases.pl
	cases string
	//go:embed testdata/cases.txt
	recordedAnswers string
)

func TestCasesGiveTheRecordedAnswers(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		sameLines(t, report(t, cases, options), recordedAnswers)
	})
}

func TestObservingChangesNoAnswer(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		options.Count, options.Trace = true, func(engine.Event) {}
		sameLines(t, report(t, cases, options), recordedAnswers)
	})
}

func TestRecordedAnswersAreThoseOfSWI(t *testing.T) {
	sameLines(t, reportOfSWI(t, cases), recordedAnswers)
}
