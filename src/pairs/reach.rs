//! Keeps one bit for each pair of a demand and a nearby candidate, which says if that covers it.
//!
//! A *position* is the place of a demand in the order of the sweep. A *member* is a candidate that
//! covers something. Its *window* is the positions that it is tested against, and outside which it
//! covers nothing. Its *span* goes from the first position that it covers to the last.

use std::cmp::Reverse;
use std::ops::Range;

use crate::sweep::{Assignment, BoundingBox, Site, Sweep};
use crate::{Options, parallel};

/// The most positions in all windows together. Their bits take 250 MB, and the partial covers of
/// the search can take more.
pub(crate) const MOST_PAIRS: u64 = 2_000_000_000;
/// The bits of this many candidates are computed between two heartbeats.
const BATCH: usize = 1 << 14;
const WORD: usize = u64::BITS as usize;

/// An entrant is a candidate that is yet to be tested against its window.
pub(crate) struct Entrant {
    pub site: Site,
    pub is_above: bool,
    pub window: Range<usize>,
}

/// A member is a candidate, with the place of its bits.
#[derive(Clone, Copy)]
pub(super) struct Member {
    /// Its index in the instance.
    pub id: u32,
    pub is_above: bool,
    /// The first position of its window, and the one after the last.
    window: [u32; 2],
    /// The same for its span.
    span: [u32; 2],
    /// From this position on it is not worth paying for.
    pub replaced_from: u32,
    /// The index of the word that has the first position of its span.
    first_word: usize,
}

impl Member {
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span[0] as usize..self.span[1] as usize
    }

    /// Returns the numbers of the words that its span touches. Word k has the positions from 64k.
    #[inline]
    fn words(&self) -> Range<usize> {
        self.span().start / WORD..self.span().end.div_ceil(WORD)
    }
}

/// The reach has the members with their bits. Until they are sorted, neither end of their windows
/// ever falls.
pub(crate) struct Reach {
    pub(super) members: Vec<Member>,
    pub demand_count: usize,
    words: Vec<u64>,
}

impl Reach {
    /// Makes a reach with no members.
    pub fn new(demand_count: usize) -> Self {
        Self {
            members: Vec::new(),
            demand_count,
            words: Vec::new(),
        }
    }

    /// Tests each of these candidates of a sweep against the demands of its window.
    pub fn add(&mut self, sweep: &Sweep, entrants: &[Entrant], options: &Options) {
        let boxes: Vec<_> = sweep
            .demands
            .chunks(WORD)
            .map(BoundingBox::around)
            .collect();
        for batch in entrants.chunks(BATCH) {
            let work = batch.iter().map(|entrant| entrant.window.len()).sum();
            let tested = parallel::map(work, batch.iter().collect(), |entrant| {
                bits(sweep, &boxes, entrant)
            });
            for (entrant, words) in batch.iter().zip(tested) {
                self.push(entrant, &words);
            }
            options.beat();
        }
    }

    /// Adds a candidate with the words of its window, unless it covers nothing.
    fn push(&mut self, entrant: &Entrant, words: &[u64]) {
        let window = &entrant.window;
        let Some(first) = words.iter().position(|&word| word != 0) else {
            return;
        };
        let last = words.iter().rposition(|&word| word != 0).unwrap_or(first);
        let base = window.start / WORD;
        let start = (base + first) * WORD + words[first].trailing_zeros() as usize;
        let end = (base + last + 1) * WORD - words[last].leading_zeros() as usize;
        self.members.push(Member {
            id: entrant.site.id,
            is_above: entrant.is_above,
            window: [window.start as u32, window.end as u32],
            span: [start as u32, end as u32],
            replaced_from: end as u32,
            first_word: self.words.len(),
        });
        self.words.extend(&words[first..=last]);
    }

    /// Returns the member's bits for the positions from 64 · `number` on.
    #[inline]
    fn word(&self, member: &Member, number: usize) -> u64 {
        let numbers = member.words();
        if numbers.contains(&number) {
            self.words[member.first_word + number - numbers.start]
        } else {
            0
        }
    }

    #[inline]
    pub(super) fn covers(&self, member: &Member, position: usize) -> bool {
        self.word(member, position / WORD) >> (position % WORD) & 1 == 1
    }

    /// Returns the first position from `start` on that both members miss. Every member misses the
    /// position after the last.
    #[inline]
    pub(super) fn first_miss(&self, first: &Member, second: &Member, start: usize) -> usize {
        let missed = |number| !(self.word(first, number) | self.word(second, number));
        let mut number = start / WORD;
        let mut misses = missed(number) & (u64::MAX << (start % WORD));
        while misses == 0 {
            number += 1;
            misses = missed(number);
        }
        number * WORD + misses.trailing_zeros() as usize
    }

    /// Returns whether each demand is covered by some member.
    pub fn covers_all(&self) -> bool {
        let mut covered = vec![0; self.demand_count.div_ceil(WORD)];
        for member in &self.members {
            for number in member.words() {
                covered[number] |= self.word(member, number);
            }
        }
        let count: usize = covered.iter().map(|word| word.count_ones() as usize).sum();
        count == self.demand_count
    }

    /// Gives each of the `demands`, by position, the selected members that cover it.
    pub(super) fn assignment(&self, selected: &[usize], demands: &[Site]) -> Assignment {
        let mut assignment = Assignment::new();
        for &index in selected {
            let member = &self.members[index];
            for position in member.span() {
                if self.covers(member, position) {
                    assignment.push((demands[position].id, member.id));
                }
            }
        }
        assignment
    }

    /// Finds up to where each member is worth paying for, drops those that never are, and sorts the
    /// rest by the starts of their spans.
    ///
    /// From some position on, a member of the same family that weighs no more may cover all that
    /// this one does. It can then *replace* this one: a cover that would pay for this one there can
    /// pay for that one. Only a member that comes first in a fixed order replaces another, so
    /// replacing comes to an end.
    pub(super) fn drop_replaceable<A: Ord + Sync>(&mut self, weights: &[A]) {
        let rank = |member: &Member| {
            let [start, end] = member.span;
            (&weights[member.id as usize], Reverse(end), start, member.id)
        };
        let replaced_from = |index: usize| {
            let own = &self.members[index];
            let mut from = own.span().end;
            let before = self.members[..index].iter().rev();
            let before = before.take_while(|other| other.window[1] >= own.span[1]);
            let after = self.members[index + 1..].iter();
            let after = after.take_while(|other| other.window[0] < own.span[1]);
            for other in before.chain(after) {
                // These three are hard to predict, so they make one branch.
                let is_rival = (other.is_above == own.is_above)
                    & (other.span[1] >= own.span[1])
                    & (weights[other.id as usize] <= weights[own.id as usize]);
                // To do better than `from`, it must cover the position before that.
                if is_rival && self.covers(other, from - 1) && rank(other) < rank(own) {
                    from = from.min(self.included_from(other, own));
                }
                if from == 0 {
                    break;
                }
            }
            from as u32
        };
        let count = self.members.len();
        let positions = parallel::map(self.words.len(), (0..count).collect(), replaced_from);
        for (member, position) in self.members.iter_mut().zip(positions) {
            member.replaced_from = position;
        }
        self.members.retain(|member| member.replaced_from > 0);
        parallel::sort_by(&mut self.members, |a, b| {
            (a.span[0], a.id).cmp(&(b.span[0], b.id))
        });
    }

    /// Returns the least position from which the first member covers all that the second does.
    #[inline]
    fn included_from(&self, larger: &Member, smaller: &Member) -> usize {
        for number in smaller.words().rev() {
            let extra = self.word(smaller, number) & !self.word(larger, number);
            if extra != 0 {
                return (number + 1) * WORD - extra.leading_zeros() as usize;
            }
        }
        0
    }
}

/// Returns the words of a candidate's window. `boxes` has one around the demands of each word.
fn bits(sweep: &Sweep, boxes: &[BoundingBox], entrant: &Entrant) -> Vec<u64> {
    let (candidate, window) = (&entrant.site, &entrant.window);
    let word = |number: usize| {
        let start = window.start.max(number * WORD);
        let end = window.end.min((number + 1) * WORD);
        sweep.covered_bits(&sweep.demands[start..end], &boxes[number], candidate) << (start % WORD)
    };
    (window.start / WORD..window.end.div_ceil(WORD))
        .map(word)
        .collect()
}
