package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/urfave/cli/v2"

	"fool/cmd/internal/class"
	"fool/cmd/internal/terminal"
	"fool/internal/diag"
)

func gradeFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "config", Usage: "read the assignment from `FILE`", DefaultText: class.ConfigName + " in FOLDER"},
		&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Value: "grades", Usage: "write the reports to `FOLDER`"},
		&cli.StringFlag{Name: "student", Usage: "grade only the folder with this `NAME`"},
		switchFlag("fresh", "keep no result of an earlier run"),
		jobsFlag(),
	}
}

func gradeClass(c *cli.Context) error {
	err := gradeSubmissions(c)
	if name := c.String("student"); err != nil && !errors.Is(err, errInterrupted) && filepath.IsLocal(name) { // or Gradescope would blame the autograder
		return errors.Join(err, (&class.Submission{Name: name, Trouble: err.Error()}).WriteGradescope(c.String("output")))
	}
	return err
}

func gradeSubmissions(c *cli.Context) error {
	if c.NArg() != 1 {
		return usageError(c, errors.New("grade takes one folder, which holds a folder for each student"), false)
	}
	config, err := class.ReadConfig(cmp.Or(c.String("config"), filepath.Join(c.Args().First(), class.ConfigName)))
	if err != nil {
		return err
	}
	ctx, stop := supervising(c.Context)
	defer stop()
	assignment, err := class.NewAssignment(ctx, config, versionText(), jobsOf(c))
	if err != nil {
		return err
	}
	for _, reason := range assignment.Skipped {
		fmt.Println("skip", diag.Escape(reason))
	}
	submissions, err := findSubmissions(c, assignment)
	if err != nil {
		return err
	}
	output, progress := c.String("output"), terminal.NewProgress()
	grading := newGrading(assignment, len(submissions), progress)
	grading.Output, grading.Jobs, grading.IsFresh = output, jobsOf(c), c.Bool("fresh")
	err = grading.Run(ctx, submissions)
	if progress.Clear(); errors.Is(err, errInterrupted) {
		return fmt.Errorf("%w; the same command goes on from here", err)
	} else if err != nil {
		return err
	}
	if kept := int(grading.Kept.Load()); kept > 0 {
		fmt.Printf("Kept %s from an earlier run; --fresh runs every case again.\n", diag.Count(kept, "result"))
	}
	return writeReports(assignment, submissions, output, !c.IsSet("student"))
}

func writeReports(assignment *class.Assignment, submissions []*class.Submission, output string, isWholeClass bool) error {
	for _, s := range submissions {
		if err := assignment.WriteReports(output, s); err != nil {
			return err
		}
	}
	written := class.StudentsFolder + "/"
	if isWholeClass {
		if err := assignment.WriteClassReports(output, submissions); err != nil {
			return err
		}
		written = fmt.Sprintf("%s, %s and %s", class.GradebookName, class.PageName, written)
	}
	fmt.Printf("Wrote %s in %s\n", written, diag.Escape(output))
	return nil
}

func findSubmissions(c *cli.Context, assignment *class.Assignment) ([]*class.Submission, error) {
	submissions, loose, err := assignment.Submissions(c.Args().First(), c.String("output"))
	if err != nil {
		return nil, err
	}
	if name := c.String("student"); c.IsSet("student") {
		if at := slices.IndexFunc(submissions, func(s *class.Submission) bool { return s.Name == name }); at >= 0 {
			return submissions[at : at+1], nil
		}
		return nil, fmt.Errorf("%s has no submission %q", c.Args().First(), name)
	}
	for _, name := range loose {
		fmt.Fprintf(os.Stderr, "fool: %s is not a folder, so it is not graded\n", diag.Escape(name))
	}
	if len(submissions) == 0 {
		return nil, fmt.Errorf("%s holds no submissions: each must be a folder", c.Args().First())
	}
	return submissions, nil
}

// newGrading prints a line for each submission as it is finished.
func newGrading(assignment *class.Assignment, submissions int, progress *terminal.Progress) *class.Grading {
	finished := 0
	return &class.Grading{
		Assignment: assignment,
		Progress: func(results int) {
			progress.Show(func() string { return fmt.Sprintf("%d of %d cases", results, submissions*assignment.Cases()) })
		},
		Finished: func(s *class.Submission) {
			line := assignment.Score(s)
			if finished++; s.Note() != "" {
				line += " (" + s.Note() + ")"
			}
			progress.Clear()
			fmt.Printf("[%d/%d] %s\n", finished, submissions, line)
		},
	}
}
