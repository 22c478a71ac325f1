import type { Note } from '@robustfolio/backtest';
import { countOf } from '@robustfolio/core';
import { groups } from 'd3-array';

/** Puts each table's label before its notes. A folder of 500 like files gets one note, not 500. */
export function joinedNotes(tables: { label: string; notes: Note[] }[]): Note[] {
  const all = tables.flatMap(({ label, notes }) => notes.map((note) => ({ label, note })));
  const likeness = ({ note }: (typeof all)[number]): string => (note.details ? note.kind + note.level : note.message);
  return groups(all, likeness).map(([, alike]) => {
    const [{ label, note }] = alike;
    if (alike.length === 1) return { ...note, message: `${label}: ${note.message}` };
    const message = `${label} and ${countOf(alike.length - 1, 'other file')}: ${note.message}`;
    return { ...note, message, details: alike.map((each) => [each.label, ...(each.note.details ?? [])].join(', ')) };
  });
}
