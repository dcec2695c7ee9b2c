import { Paragraph, SimpleField, TextRun, type IParagraphOptions } from 'docx';
import { captionText, type Caption } from '../blocks';

/** One character that XML forbids would keep Word from opening the file. */
export function plain(text: string): string {
  return text.replace(/[\t\n\r]+/g, ' ').replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '');
}

function runsOf(text: string): TextRun[] {
  const lines = text ? text.split(/\r?\n/) : [];
  return lines.map((line, at) => new TextRun({ text: plain(line), break: at > 0 ? 1 : 0 }));
}

export function styled(style: string, text: string, options: IParagraphOptions = {}): Paragraph {
  return new Paragraph({ style, children: runsOf(text), ...options });
}

/** The field holds its number already, so Word has nothing to ask when it opens the file. */
export function captionParagraph(caption: Caption, keepNext: boolean): Paragraph {
  const { name, number } = caption;
  const field = new SimpleField(`SEQ ${name} \\* ARABIC`);
  field.addChildElement(new TextRun({ text: String(number), style: 'CaptionLabel' }));
  const [before, after] = [`${name} `, '. '].map((text) => new TextRun({ text, style: 'CaptionLabel' }));
  return new Paragraph({
    style: 'Caption',
    keepNext,
    children: [before, field, after, ...runsOf(captionText(caption))],
  });
}
