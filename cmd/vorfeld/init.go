package main

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"
)

//go:embed starter
var starterFiles embed.FS

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init [FOLDER]",
		Short: "Write a starter grammar with a test suite",
		Long:  "Write grammar.pl, lexicon.pl and suite.tsv into FOLDER, or the current one. No file is replaced.",
		Args:  cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			folder := "."
			if len(args) > 0 {
				folder = args[0]
			}
			if err := writeStarter(folder); err != nil {
				return err
			}
			grammar := filepath.Join(folder, "grammar.pl")
			_, err := fmt.Fprintf(command.OutOrStdout(),
				"Wrote a grammar, its lexicon and a suite. Try:\n\n  vorfeld test -g %q %q\n  vorfeld parse -g %q \"Den Hund sieht die Frau.\"\n",
				grammar, filepath.Join(folder, "suite.tsv"), grammar)
			return err
		},
	}
}

func writeStarter(folder string) error {
	files, err := fs.Sub(starterFiles, "starter")
	if err != nil {
		return err
	}
	entries, err := fs.ReadDir(files, ".")
	if err != nil {
		return err
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if _, err := os.Lstat(path); err == nil {
			return fmt.Errorf("%s exists already; name another folder", path)
		}
	}
	return os.CopyFS(folder, files)
}
