//! The English of every hint. Techniques name a sentence and never hold its text, so a program that
//! reads hints only as data does not link this.

macro_rules! sentences {
    ($($name:ident $text:literal,)*) => {
        /// A sentence is plain text with these blanks:
        ///
        /// | Blank | Becomes |
        /// |---|---|
        /// | `$0` to `$7` | that term |
        /// | `$*` | the terms from `$3` on, as a list |
        /// | `$>` | the same terms, as a sequence |
        /// | `$C` | the findings' cells along the line: "columns 1 and 4 to 6" |
        /// | `$R` | the findings along the line: "column 1 is filled and column 2 is empty" |
        /// | `$F` | the first finding, with its whole address |
        /// | `$L` | the line |
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Sentence {
            $($name,)*
        }

        impl Sentence {
            pub(super) const fn text(self) -> &'static str {
                match self {
                    $(Self::$name => $text,)*
                }
            }
        }
    };
}

sentences! {
    None "",
    Solved "The puzzle is solved.",
    Unsolvable "The puzzle has no solution, whatever is entered.",
    Search "No short argument settles anything here, but a full search shows that $F.",
    Choice "Nothing more is forced: there are several solutions from here. In one of them, $F.",
    WrongMark "Mistake: there is no solution in which $F.",
    AlsoWrongMark " There is no solution in which $F.",
    MixedMarks "Mistake: your marks belong to different solutions. In some, $F, but in none that \
        keeps the marks before it in reading order.",
    TrialAtOnce "Suppose that $0 is $1. Then $2 cannot be completed. So $F.",
    TrialByLines "Suppose that $0 is $1. Work through $>. Now $2 cannot be completed. So $F.",
    LongTrial "Suppose that $0 is $1. After a long chain of lines, $2 cannot be completed. So $F.",

    // Nonograms
    NoBlocks "$L has no blocks, so $R.",
    AllBlocks "$L has all its blocks, so $R.",
    FullWithGaps "$L: the clue and its gaps take up all $0, so $R.",
    FullClue "$L: the clue takes up all $0, so $R.",
    LoneOverlap "$L: $0 covers $1 wherever it starts.",
    Overlap "$L: with room left for the rest of the clue, $0 covers $1 wherever it starts.",
    NoSharedColour "$L: its clue has no colour in common with $C, so it is empty there.",
    CompleteColourBlock "$L: no $2 block is longer than $0, so the one at $1 is complete. With $2 \
        ruled out beside it, $R.",
    CompleteBlock "$L: no block is longer than $0, so the one at $1 is complete and $R.",
    GapTooSmall "$L: no block is shorter than $0, so the gap at $1 is too small and stays empty.",
    PlacedBlock "$L: the marks leave $0 only one place, $1, so $R.",
    ConfinedBlock "$L: the marks keep $0 within $1, so it covers $2 wherever it starts.",
    BeforeFirstBlock "$L: the marks do not let $2 start before $3, so $R.",
    AfterLastBlock "$L: the marks do not let $0 reach past $1, so $R.",
    BetweenBlocks "$L: the marks do not let $0 reach past $1, or $2 start before $3, so $R.",
    BlocksAgree "$L: whichever way its blocks fit the marks, $R.",
    ColourAbsent "$L has no $0 block, so $C cannot be $0.",
    ColourOutOfReach "$L: no $0 block can reach $C, which rules out $0 there.",
    ColourRuledOut "$L: whichever way its blocks fit the marks, $C cannot be $0.",
    TooMuchColour "Mistake: $L has $0 $1, but its clue only $2.",
    BlocksMisfit "Mistake: the blocks of $L no longer fit its marks.",

    // Runs
    TooManyRuns "Mistake: $L has at least $0, but its clue is $1.",
    NoRoomForRuns "Mistake: $L no longer has room for its $2.",
    NoRuns "$L has no runs, so $R.",
    AllRunsFound "$L already shows its $0. No other may start and none may break in two, so $R.",
    SingleRuns "$L can hold its $0 only as single cells with single gaps, so $R.",
    EveryRunNeeded "$L needs $0 and has room for no more than that. However it gets there, $R.",

    // Binary puzzles
    ThreeAlike "Mistake: in $L, $0 are all the same.",
    TooManyAlike "Mistake: $L has $0, and may have only $1.",
    Unbalanced "Mistake: $L can no longer be balanced without three alike together.",
    RepeatedLine "Mistake: $L cannot help repeating $*.",
    Pair "$L: $0 are both $1 and a third may not join them, so $R.",
    Sandwich "$L: another $0 between two $0s would make three together, so $R.",
    CountReached "$L already has $0, the most that it may, so $R.",
    DistinctLines "So far $L matches the finished $*. Whichever way it avoids becoming a copy, $R.",
    EvenBalance "$L still needs $0 and $1. Whichever way they fit without three alike together, \
        $R.",
    OddBalance "$L: whichever way it is balanced without three alike together, $R.",

    // Kakuro
    RepeatedDigit "Mistake: $L has the digit $0 more than once.",
    WrongSum "Mistake: $L adds up to $0.",
    SumOutOfReach "Mistake: $L has $0 so far, and no unused digits in $1 make that right.",
    PencilMarksMisfit "Mistake: $L cannot be completed from its pencil marks.",
    LastDigit "$L has one cell left and is $0 short, so $F.",
    CrossingRuns "$L can go on only with $0, and $1 only with $2. So where they cross, $F.",
    CrossingPencilMarks "$L can go on only with $0, and $1 only with $2. Where they cross you \
        have pencilled in $3, so $F.",
    OnlyDigitSet "$L needs $0 from its $1, which without a repeat can only be $2. So $R.",
    UnusableDigits "$L needs $0 from its $1, and no way to make that without a repeat uses $2. So \
        $R.",
    UsedDigits "$L may not have another $2, so $R.",
    HiddenDigit "$L needs $0 from its $1, and every way to make that uses the digit $2. Only one \
        cell can still take it, so $F.",
    DigitsAgree "$L: whichever way it is completed from the digits pencilled in, $R.",

    // XOR Kakuro
    LoneEntry "$0$1 has only one cell, so $F.",
    LastEntry "$0$1 has one cell left. The clue XOR its other entries shows that $F.",
    OnlyLink "$0 is the only open link between two groups of runs. XOR together what the runs of \
        a fully clued group still lack, and all else cancels: $F.",
    FreeEntry "Nothing is forced, so choose an entry freely: nearly any unused number will do. In \
        one solution, $F.",
    EntriesEqual "Mistake: your entries make $0 equal to $1.",
    EntryZero "Mistake: your entries leave only 0 for $0.",
    RunsDisagree "Mistake: your entries make the two runs through $0 disagree.",
    WrongXor "Mistake: with your entries, $L cannot XOR to its clue.",
    WrongEntries "Mistake: no solution has all your entries.",

    // Tours
    TwoNeighbours "$0 has only two neighbours that can take a step, so the tour goes $1 from it.",
    SecondStep "$0 needs a second step, and only one neighbour can take it, so the tour goes $1.",
    OneNeighbour "$0 has only one neighbour that can take a step, so the tour goes $1 from it.",
    FullEnd "$0 is an end and has its step, so the tour does not also go $2 from it.",
    FullCell "$0 has both its steps, so the tour does not also go $2 from it.",
    WouldMissCells "Going $1 from $0 would close a loop that misses cells, so cross out that step.",
    WouldLoop "Going $1 from $0 would close a loop, so cross out that step.",
    WouldJoinEnds "Going $1 from $0 would close a loop or join the ends too soon, so cross out \
        that step.",
    StepTrial "Suppose that $0. Following all that this forces, $1 runs out of neighbours to step \
        to. So $F.",
    TooManySteps "Mistake: $0 has too many steps.",
    Stranded "Mistake: $0 can no longer get its steps.",
    EndsJoined "Mistake: the line from $0 joins the ends before it has met every cell.",
    ShortLoop "Mistake: the loop through $0 closes before it has met every cell.",
    LoopInPath "Mistake: the line through $0 is a loop, and this tour has two ends.",
}
