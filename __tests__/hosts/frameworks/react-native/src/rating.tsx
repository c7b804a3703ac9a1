import { useState } from "react";
import { Alert, Pressable, Text, View } from "react-native";
import { STORE } from "./store";

export function Rating({ initial }: { initial: number }) {
  const [stars, setStars] = useState(initial);
  return (
    <View>
      <Text testID="stars">{stars}</Text>
      <Pressable role="button" disabled={stars === 5} onPress={() => setStars(stars + 1)}>
        <Text>More</Text>
      </Pressable>
      <Pressable role="button" onPress={() => Alert.alert(`Sent to ${STORE}`)}>
        <Text>Send</Text>
      </Pressable>
    </View>
  );
}
