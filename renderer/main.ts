import './without-eval';
import { mount } from 'svelte';
import { FONT_FILES } from '../core/chart/shapes/typesetter';
import App from './App.svelte';
import { connect } from './state/events';
import './styles/tokens.css';
import './styles/base.css';

const faces = [
  new FontFace('Noto Sans', `url(fonts/${FONT_FILES.regular})`),
  new FontFace('Noto Sans', `url(fonts/${FONT_FILES.bold})`, { weight: '600 700' }),
  // The range keeps this large font unread until a label needs it.
  new FontFace('Noto Sans SC', `url(fonts/${FONT_FILES.cjk})`, { unicodeRange: 'U+1100-3FFFF' }),
];
for (const face of faces) document.fonts.add(face);

await Promise.all([connect(), faces[0].load(), faces[1].load()]);
mount(App, { target: document.body });
