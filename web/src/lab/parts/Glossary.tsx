export function Glossary({ title, entries }: { title: string; entries: { name: string; about: string }[] }) {
  return (
    <details class="lab-details">
      <summary>{title}</summary>
      <dl>
        {entries.map(({ name, about }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{about}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
