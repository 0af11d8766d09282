'use client';
import { useEffect, useState } from 'react';

export default function ValidatedForm({ children, ...props }) {
  const [isLive, setLive] = useState(false);
  useEffect(() => {
    import('validated-form').then(() => setLive(true));
  }, []);
  return <validated-form {...(isLive && props)}>{children}</validated-form>;
}
