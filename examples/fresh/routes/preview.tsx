import Preview from "../islands/Preview.tsx";

const TEXT = `## Green tea

Steep it for **two minutes**, and edit this text while you wait.

\`\`\`
water: 80 °C
\`\`\`
`;

export default function PreviewPage() {
  return (
    <>
      <h1>Live preview</h1>
      <Preview initial={TEXT} />
    </>
  );
}
