import type { JSX } from 'preact';
import type { Editor, EditorProps } from './features.ts';

const AS_BUILT = { __html: '' };

interface Props extends EditorProps {
  editor?: Editor;
  piece: 'Rows' | 'Picture' | 'Chips';
}

/** One piece of an editor. What the build rendered stays in place until the editor's script arrives. */
export function EditorPiece({ editor, piece, ...props }: Props): JSX.Element | null {
  if (!editor) return null;
  const code = editor.code.module.value;
  const [Piece, name] = [code?.[piece], `card-${piece.toLowerCase()}`];
  return code ? (
    <div key="live" class={name}>
      {Piece && <Piece {...props} />}
    </div>
  ) : (
    <div key="built" class={name} dangerouslySetInnerHTML={AS_BUILT} />
  );
}
