package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// asProgram, in the environment, makes the test binary behave as vorfeld.
const asProgram = "VORFELD_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

// An outcome is what one command line left behind.
type outcome struct {
	args           []string
	status         int
	stdout, stderr string
}

// vorfeld runs a command line within the test's process.
func vorfeld(t *testing.T, stdin string, args ...string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	status := run(t.Context(), args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{args, status, stdout.String(), stderr.String()}
}

// want checks the exit status, and that each part was printed: on standard
// error for status 2, and else on standard output.
func (o outcome) want(t *testing.T, status int, parts ...string) outcome {
	t.Helper()
	if o.status != status {
		t.Fatalf("vorfeld %.200q: status %d, want %d\n%.2000s%s", o.args, o.status, status, o.stdout, o.stderr)
	}
	printed := o.stdout
	if status == 2 {
		printed = o.stderr
	}
	for _, part := range parts {
		if !strings.Contains(printed, part) {
			t.Errorf("vorfeld %.200q: no %q in\n%.2000s", o.args, part, printed)
		}
	}
	return o
}

// jsonLines decodes one value from each line.
func jsonLines[T any](t *testing.T, text string) []T {
	t.Helper()
	var values []T
	for line := range strings.Lines(text) {
		var value T
		if err := json.Unmarshal([]byte(line), &value); err != nil || !strings.HasSuffix(line, "\n") {
			t.Fatalf("no whole line of JSON (%v): %.500q", err, line)
		}
		values = append(values, value)
	}
	return values
}

// saveFile writes a file into a new folder, and returns its path.
func saveFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestVersion(t *testing.T) {
	got := vorfeld(t, "", "--version").want(t, 0).stdout
	if !regexp.MustCompile(`^vorfeld version \S+ \(go.+, \w+/\w+\)\n$`).MatchString(got) {
		t.Errorf("got %q", got)
	}
}

func TestEveryCommandHasHelp(t *testing.T) {
	for _, command := range commands() {
		vorfeld(t, "", "--help").want(t, 0, command.Short)
		vorfeld(t, "", command.Name(), "--help").want(t, 0, "vorfeld "+command.Name())
		vorfeld(t, "", command.Name(), "--no-such-flag").want(t, 2, "--no-such-flag", "--help")
	}
}

func TestAMistypedCommandIsAWrongCall(t *testing.T) {
	vorfeld(t, "", "prase").want(t, 2, "unknown command", "parse")
	vorfeld(t, "", "ccg", "combnie").want(t, 2, "unknown command")
	vorfeld(t, "", "bench", "shufle").want(t, 2, "unknown command")
}
