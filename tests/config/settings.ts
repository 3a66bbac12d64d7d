import { relative } from 'node:path';
import iconv from 'iconv-lite';
import { loadOptions } from '../../src/config/load-options.ts';
import { findInputs } from '../../src/cpp/inputs/find-inputs.ts';
import { recordingReporter } from '../support/library.ts';

export async function load(folder: string, settings = {}, configFile?: string) {
  const { reporter, diagnostics, notes } = recordingReporter();
  return { ...(await loadOptions({ folder, settings, configFile }, reporter)), diagnostics, notes };
}

export const headersRead = (options, folder: string) =>
  findInputs(options)
    .headers.map(({ path }) => relative(folder, path))
    .sort();

export const SAVED_FORMS = {
  'UTF-8 with a mark and CRLF': (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-8 with CR': (text: string) => text.replaceAll('\n', '\r'),
  'UTF-16LE': (text: string) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'UTF-16BE without a mark': (text: string) => iconv.encode(text, 'utf-16be'),
  'Windows-1252': (text: string) => iconv.encode(text, 'windows-1252'),
};
