// Package prolog times the compiled solver against SWI-Prolog on classic programs.
package prolog

import (
	"cmp"
	"context"
	"embed"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Each program defines answer/1.
//
//go:embed programs/*.pl
var programs embed.FS

// runs is how often each side runs in turn. The least time counts.
const runs = 5

// workloads take SWI-Prolog a few tenths of a second each.
var workloads = []struct {
	name   string
	rounds int
}{{"nrev", 20_000}, {"queens", 100}, {"zebra", 150}, {"tak", 100}, {"sieve", 100}}

// A Result has the processor time of each whole process, start-up included.
type Result struct {
	Program    string  `json:"program"`
	Rounds     int     `json:"rounds"`
	Seconds    float64 `json:"seconds"`
	SWISeconds float64 `json:"swi_seconds"`
}

// Compare runs each program with "vorfeld query" and with "swipl -O", and checks
// that they print the same answer. Scale multiplies the number of rounds.
func Compare(ctx context.Context, vorfeld string, scale float64) (results []Result, err error) {
	folder, err := os.MkdirTemp("", "vorfeld-bench")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	if err := os.CopyFS(folder, programs); err != nil {
		return nil, err
	}
	for _, w := range workloads {
		r := Result{Program: w.name, Rounds: max(1, int(scale*float64(w.rounds)))}
		file := filepath.Join(folder, "programs", w.name+".pl")
		goal := fmt.Sprintf("forall(between(2, %d, _), answer(_)), answer(_Answer), write(_Answer), nl", r.Rounds)
		for range runs {
			ours, seconds, err := timed(ctx, vorfeld, "query", "--timeout", "0", file, goal)
			if err != nil {
				return nil, err
			}
			theirs, swiSeconds, err := timed(ctx, "swipl", "-O", "-q", "-f", "none", "-g", goal, "-t", "halt", file)
			if err != nil {
				return nil, err
			}
			if ours != theirs {
				return nil, fmt.Errorf("%s: we answer %s, SWI-Prolog answers %s", w.name, ours, theirs)
			}
			r.Seconds, r.SWISeconds = min(seconds, cmp.Or(r.Seconds, seconds)), min(swiSeconds, cmp.Or(r.SWISeconds, swiSeconds))
		}
		results = append(results, r)
	}
	return results, nil
}

func timed(ctx context.Context, program string, args ...string) (firstLine string, seconds float64, err error) {
	command := exec.CommandContext(ctx, program, args...)
	command.Env = append(os.Environ(), "GOMAXPROCS=1")
	var complaints strings.Builder
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		return "", 0, fmt.Errorf("cannot run %s: %w\n%s", program, err, &complaints)
	}
	firstLine, _, _ = strings.Cut(string(output), "\n")
	return strings.TrimSpace(firstLine), (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds(), nil
}
