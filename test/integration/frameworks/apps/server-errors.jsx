import { useActionState } from 'react';
import 'validated-form';

const rules = [['name', 'required']];

async function save(_, data) {
  const response = await fetch('/sign-up', { method: 'POST', body: new URLSearchParams(data) });
  return response.ok ? {} : { errors: await response.json(), name: data.get('name') };
}

export default function SignUp() {
  const [{ errors, name }, action] = useActionState(save, {});
  return (
    <validated-form rules={rules} serverErrors={errors}>
      <form action={action}>
        <validated-field>
          <label>
            Name <input name="name" defaultValue={name} />
          </label>
        </validated-field>
        <button>Sign up</button>
      </form>
    </validated-form>
  );
}
