package main

import (
	"os"
	"path/filepath"
	"testing"
)

const suiteHeader = "id\tjudgement\tsentence\tphenomenon\treadings\n"

// starter writes the starter files, and returns the paths of its grammar and suite.
func starter(t *testing.T) (grammar, suite string) {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "my grammar")
	vorfeld(t, "", "init", folder).want(t, 0, "vorfeld test")
	return filepath.Join(folder, "grammar.pl"), filepath.Join(folder, "suite.tsv")
}

func TestTheStarterGrammarPassesItsSuite(t *testing.T) {
	grammar, suite := starter(t)
	for _, engine := range []string{"compiled", "ichiban"} {
		vorfeld(t, "", "test", "-g", grammar, "--engine", engine, suite).want(t, 0, "15 of 15 items")
	}
}

func TestInitReplacesNothing(t *testing.T) {
	own := saveFile(t, "suite.tsv", "mine")
	vorfeld(t, "", "init", filepath.Dir(own)).want(t, 2, "suite.tsv exists")
	if entries, err := os.ReadDir(filepath.Dir(own)); err != nil || len(entries) != 1 {
		t.Errorf("the folder holds %v; %v", entries, err)
	}
}

func TestASuiteListsItsMisses(t *testing.T) {
	suite := saveFile(t, "suite.tsv", suiteHeader+
		"a\tok\tEr hilft ihr.\tcase\t1\n"+
		"b\t*\tEr hilft sie.\tcase\t\n"+
		"c\tok\t"+twoReadings+"\tadjunct\t1\n"+
		"d\t*\tEr hilft Fritz.\tnames\t\n")
	test := func(flags ...string) outcome {
		return vorfeld(t, "", append([]string{"test", "-g", "fragment", suite}, flags...)...)
	}
	test().want(t, 1, "suite.tsv:4: (c)", "2 readings, expected 1", "unknown word: Fritz", "2 of 4 items")
	test("--max-misses", "1").want(t, 1, "and 1 more")
	test("--recognize").want(t, 1, "3 of 4 items")
	test("--phenomenon", "CASE").want(t, 0, "2 of 2 items")
	test("--format", "json").want(t, 1, `"version": 1`, `"expected_readings": "1"`)
	test("--phenomenon", "tense").want(t, 2, "no item")
	test("--save", suite).want(t, 2, "replaces only a saved run")
	test(saveFile(t, "bad.tsv", suiteHeader+"1\tfine\tEr hilft ihr.\n")).want(t, 2, "bad.tsv:2", `"fine"`)
}

func TestSavedRunsShowWhatWasGainedAndLost(t *testing.T) {
	suite := saveFile(t, "suite.tsv", suiteHeader+"1\tok\tit rains\n2\t*\trains it\n")
	right := saveFile(t, "right.ccg", ":- S, NP\nit => NP\nrains => S\\NP\n")
	wrong := saveFile(t, "wrong.ccg", ":- S, NP\nit => NP\nrains => S/NP\n")
	before, after := filepath.Join(t.TempDir(), "before.json"), filepath.Join(t.TempDir(), "after.json")
	vorfeld(t, "", "test", "-g", wrong, suite, "--save", before).want(t, 1)
	vorfeld(t, "", "test", "-g", right, suite, "--save", after, "--compare", before).want(t, 0, "2 gained, 0 lost")
	vorfeld(t, "", "compare", before, after).want(t, 0, "2 gained, 0 lost")
	vorfeld(t, "", "compare", after, before).want(t, 1, "(2) *rains it: rejected -> 2 readings", "0 gained, 2 lost")
	vorfeld(t, "", "compare", before, suite).want(t, 2, "no saved run")
}
